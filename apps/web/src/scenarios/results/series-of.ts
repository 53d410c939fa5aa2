import type { LineSeries, NamedBand, TimeSeries } from "@cenario/charts";
import type { Output } from "@cenario/model";
import type { Band } from "@cenario/model/uncertainty";
import type { Observations } from "../draft/draft.ts";
import type { Texts } from "./messages.ts";
import { observedFor } from "./observed-for.ts";
import type { Result } from "./use-results.ts";

function bandsOf(band: Band | null, t: Texts): NamedBand[] | undefined {
  if (!band) return undefined;
  const [lowest, lower, upper, highest] = band.quantiles.map(({ values }) => values);
  return [
    { label: t.wideBand, lower: lowest, upper: highest },
    { label: t.narrowBand, lower, upper },
  ];
}

export function titleOf({ input }: Result, output: Output, t: Texts): string {
  return input.view?.quantity === "new" ? t.newPerDay(output.label) : output.label;
}

export function seriesOf(
  result: Result,
  output: Output,
  datasets: Observations[],
  t: Texts,
): TimeSeries {
  const { cases, view } = result.input;
  const lines = result.output.scenarios.flatMap(({ dates, series: [curve] }, pen): LineSeries[] =>
    curve
      ? [
          {
            label: cases[pen].name,
            pen,
            dates,
            values: curve.values,
            bands: bandsOf(curve.band, t),
          },
        ]
      : [],
  );
  const ends = lines.flatMap(({ dates }) => [dates[0], dates[dates.length - 1]]).sort();
  const observed = observedFor(datasets, output, { ...view, from: ends[0], to: ends.at(-1) });
  const { capacity } = output;
  const beds = (capacity && view?.quantity !== "new" && cases.at(-1)?.beds?.[capacity]) || [];
  const steps = beds.map(({ from, beds: value }) => ({ from, value }));
  return {
    description: titleOf(result, output, t),
    lines,
    observed: observed ? [{ ...observed, label: t.observed(observed.dataset) }] : [],
    limits: capacity && steps.length > 0 ? [{ label: t.beds[capacity], steps }] : [],
  };
}
