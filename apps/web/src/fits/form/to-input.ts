import type { graphql } from "#graphql/graphql.ts";
import type { Draft, FreeRow, SeriesRow } from "./draft.ts";

export type FitInput = ReturnType<typeof graphql.scalar<"FitInput">>;

function seriesOf(rows: SeriesRow[], weighted: boolean): NonNullable<FitInput["series"]> {
  return rows.map(({ output, series, derive, weight }) => {
    return { output, series, derive, weight: weighted ? weight : null };
  });
}

function hasLaterStage({ way, laterSeries }: Draft): boolean {
  return way === "STAGES" && laterSeries.length > 0;
}

/** Only what the defaults depend on, so that typing a number asks the API nothing. */
export function previewInput(draft: Draft): FitInput {
  return {
    modelId: draft.model?.id ?? "",
    datasetId: draft.dataset?.id,
    datasetVersion: draft.datasetVersion,
    inheritFromId: draft.parent?.id,
    start: draft.start || null,
    window: {
      first: draft.first || null,
      last: draft.last || null,
      firstWaveOnly: draft.firstWaveOnly,
    },
    series: draft.series && seriesOf(draft.series, false),
    laterStages: hasLaterStage(draft) ? [{ series: seriesOf(draft.laterSeries, false) }] : null,
  };
}

function wayOf(draft: Draft, later: FitInput["free"]): Partial<FitInput> {
  const { against, dataset, datasetVersion } = draft;
  switch (draft.way) {
    case "SINGLE":
      return {};
    case "STAGES":
      return { laterStages: [{ series: seriesOf(draft.laterSeries, true), free: later }] };
    case "BACKTEST": {
      const { daysAhead: days, every, cutOffs } = draft;
      return { backtest: cutOffs ? { days, cutOffs } : { days, every } };
    }
    case "WEEKLY": {
      const other = against.series
        ? { datasetId: against.dataset?.id, series: against.series }
        : null;
      return { weekly: { from: draft.weeklyFrom || null, against: other } };
    }
    case "REGIONS": {
      const others = draft.otherRegions
        .filter(({ id }) => id !== dataset?.id)
        .map(({ id }) => ({ datasetId: id }));
      const regions = [{ datasetId: dataset?.id ?? "", datasetVersion }, ...others];
      return { datasetId: null, datasetVersion: null, regions };
    }
  }
}

/** `free` is what the form shows, whether the user chose it or the API suggested it. */
export function fitInput(draft: Draft, free: FreeRow[] | null): FitInput {
  const inStage = (isLater: boolean): FitInput["free"] =>
    free
      ?.filter(({ later }) => (later && draft.way === "STAGES") === isLater)
      .map(({ name, lower, upper }) => ({ name, lower, upper }));
  return {
    ...previewInput(draft),
    name: draft.name.trim() || null,
    series: draft.series && seriesOf(draft.series, true),
    free: inStage(false),
    parameters: draft.values.flatMap(({ name, value }) =>
      value === null || free?.some((row) => row.name === name) ? [] : [{ name, value }],
    ),
    inputs: draft.inputs
      .filter(({ series }) => series)
      .map(({ name, dataset, series, scale }) => ({ name, datasetId: dataset?.id, series, scale })),
    changes: draft.changes.map(({ parameter, from, until, sets, amount, rampDays }) => ({
      ...{ parameter, from, rampDays },
      until: until || null,
      ...(sets ? { set: amount } : { scale: amount }),
    })),
    objective: draft.objective,
    method: draft.method,
    seed: draft.seed,
    budgetSeconds: draft.budgetSeconds,
    ...wayOf(draft, inStage(true)),
  };
}
