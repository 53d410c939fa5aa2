import type { Column } from "../cells/column.ts";
import type { Grid } from "../cells/grid.ts";
import { squash } from "../headings/words.ts";
import { TableError } from "../table-error.ts";

/** The hubverse's headings, those of the COVID-19 Forecast Hub before it, and our tidy export's. */
const HEADINGS = {
  model: /^model(id)?$/,
  scenario: /^scenario(id)?$/,
  location: /^(location|region)$/,
  target: /^(target|targetvariable|series)$/,
  referenceDate: /^(referencedate|origindate|forecastdate|modelprojectiondate)$/,
  date: /^(targetenddate|targetdate|date)$/,
  horizon: /^horizon$/,
  kind: /^kind$/,
  type: /^(outputtype|type)$/,
  typeId: /^(outputtypeid|quantile)$/,
  value: /^value$/,
};
const SAMPLE_ID = /^(sample|rungrouping|stochasticrun)$/;
const DESCRIPTIVE = /^(locationname|scenarioname|population|abbreviation|measure)$/;
const STATISTIC = /^(mean|median|sd|q(0?\.\d+|[01]))$/i;

export interface ProjectionColumns extends Partial<Record<keyof typeof HEADINGS, Column>> {
  value: Column;
  /** Scenario hubs number their samples in columns of their own. */
  sampleIds: Column[];
  /** In our tidy export, the mean, the SD and each quantile have a column. */
  statistics: Column[];
  qualifiers: Column[];
}

function named({ columns }: Grid): Partial<Record<keyof typeof HEADINGS, Column>> {
  return Object.fromEntries(
    Object.entries(HEADINGS).map(([key, pattern]) => [
      key,
      columns.find(({ heading }) => pattern.test(squash(heading))),
    ]),
  );
}

export function holdsProjections(grid: Grid): boolean {
  const { value, type, typeId, scenario, model, kind } = named(grid);
  return Boolean(value && ((type && typeId) || (scenario && model && kind)));
}

export function projectionColumns(grid: Grid): ProjectionColumns {
  const known = named(grid);
  if (!known.value || !holdsProjections(grid)) {
    const cause =
      'The file holds no projections: hubverse model output has the columns "output_type", ' +
      '"output_type_id" and "value". Import observations as a dataset.';
    throw new TableError("not-projections", cause, { row: grid.headerRow });
  }
  const taken = new Set(Object.values(known));
  const others = grid.columns.filter((one) => one.headed && !taken.has(one));
  const sampleIds = others.filter(({ heading }) => SAMPLE_ID.test(squash(heading)));
  const statistics = known.type ? [] : others.filter(({ heading }) => STATISTIC.test(heading));
  const qualifiers = others.filter(
    (one) => ![...sampleIds, ...statistics].includes(one) && !DESCRIPTIVE.test(squash(one.heading)),
  );
  return { ...known, value: known.value, sampleIds, statistics, qualifiers };
}
