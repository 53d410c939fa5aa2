import { forCounts, type Format } from "@cenario/charts";
import type { Output } from "@cenario/model";
import { hasDiedOut } from "@cenario/model/compare";
import type {
  CapacityResult,
  Estimate,
  FigureChange,
  ScenarioResult,
  SeriesResult,
} from "@cenario/model/uncertainty";
import type { Texts } from "./messages.ts";
import type { Result } from "./use-results.ts";

export interface Cell {
  text: string;
  notes?: (string | false | null | undefined)[];
}

export interface SummaryRow {
  label: string;
  /** One for each case. */
  cells: Cell[];
  /** The last case less the first. */
  difference?: Cell;
}

interface Writing {
  t: Texts;
  format: Format;
}

const NONE: Cell = { text: "–" };

function intervalOf(
  { spread }: Estimate,
  write: (value: number) => string,
  t: Texts,
): string | null {
  return spread && t.interval(write(spread.lower), write(spread.upper));
}

function changeCell(change: FigureChange, { t, format }: Writing): Cell {
  const { absolute, relative, lower, higher } = change;
  const interval = intervalOf(absolute, format.difference, t);
  // Less than the solver's accuracy is no difference.
  if (!lower.central && !higher.central) return { text: t.same, notes: [interval] };
  const share = relative && format.percentDifference(relative.central);
  return { text: format.difference(absolute.central), notes: [interval, share] };
}

/** A highest value is a peak only if it falls between the first date and the last. */
function peakCell(series: SeriesResult, dates: string[], { t, format }: Writing): Cell {
  const date = series.peakDate.central;
  const when = date === dates[0] ? t.atStart : date && format.date(date);
  return {
    text: format.number(series.peak.central),
    notes: [
      series.peakAtHorizon.central ? t.stillRising : when,
      intervalOf(series.peak, format.number, t),
    ],
  };
}

function overflowCell(load: CapacityResult | undefined, { t, format }: Writing): Cell {
  if (!load) return NONE;
  const { firstDayOver, daysOver, largestShortfall } = load.central;
  const chance = load.risk && t.inDraws(format.percent(load.risk.probability));
  const rising = load.peakAtHorizon.central && t.stillRising;
  if (!firstDayOver) return { text: t.notOver, notes: [rising, chance] };
  const extent = [t.daysOver(daysOver), t.short(format.number(largestShortfall))];
  return { text: format.date(firstDayOver), notes: [...extent, rising, chance] };
}

function curveRows(result: Result, output: Output, writing: Writing): SummaryRow[] {
  const { t, format } = writing;
  const { scenarios } = result.output;
  const each = (cell: (series: SeriesResult, dates: string[]) => Cell): Cell[] =>
    scenarios.map(({ series: [series], dates }) => (series ? cell(series, dates) : NONE));
  const versus = scenarios.at(-1)?.versusBaseline;
  const difference = versus?.differences[0];
  // Differences are of the shared dates, and would not be those of the figures beside them.
  const comparable = versus?.caveats.includes("different-dates") ? null : difference;
  const isOver =
    difference && hasDiedOut({ peak: difference.peak.baseline, final: difference.final.baseline });
  const final: SummaryRow = {
    label: t.atEnd,
    cells: each(({ final }, dates) => ({
      text: format.number(final.central),
      notes: [format.date(dates[dates.length - 1]), intervalOf(final, format.number, t)],
    })),
    difference: difference
      ? changeCell({ ...difference.final, ...(isOver && { relative: null }) }, writing)
      : undefined,
  };
  if (difference && !comparable)
    final.difference?.notes?.push(t.on(format.date(versus.dates.at(-1) ?? "")));
  if (output.kind === "cumulative" && result.input.view?.quantity !== "new") return [final];
  const peak: SummaryRow = {
    label: t.highest,
    cells: each((series, dates) => peakCell(series, dates, writing)),
  };
  if (comparable?.peakDays) {
    const days = comparable.peakDays.central;
    peak.difference = changeCell(comparable.peak, writing);
    peak.difference.notes?.push(days !== 0 && t.peakMoves(days));
  }
  return [peak, final];
}

function bedRows(scenarios: ScenarioResult[], outputs: Output[], writing: Writing): SummaryRow[] {
  const loads = scenarios.at(-1)?.capacity ?? [];
  const labelOf = ({ capacity, output }: CapacityResult): string => {
    const isOneOfSeveral = loads.filter((load) => load.capacity === capacity).length > 1;
    const label = outputs.find(({ name }) => name === output)?.label ?? output;
    return writing.t.runOut[capacity] + (isOneOfSeveral ? ` (${label})` : "");
  };
  return loads.map((own) => ({
    label: labelOf(own),
    cells: scenarios.map(({ capacity }) =>
      overflowCell(
        capacity.find((load) => load.output === own.output),
        writing,
      ),
    ),
  }));
}

export function summaryRows(
  result: Result,
  output: Output,
  outputs: Output[],
  writing: Writing,
): SummaryRow[] {
  const ofCounts = { ...writing, format: forCounts(writing.format) };
  return [
    ...curveRows(result, output, output.kind === "index" ? writing : ofCounts),
    ...bedRows(result.output.scenarios, outputs, writing),
  ];
}
