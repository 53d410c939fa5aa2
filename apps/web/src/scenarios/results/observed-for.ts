import type { Output } from "@cenario/model";
import { viewObserved, type Points, type View } from "@cenario/model/compare";
import { seriesFor } from "@cenario/model/observations";
import type { Observations } from "../draft/draft.ts";

/** From the first dataset that has any within the view, as on a comparison's page. */
export function observedFor(
  datasets: Observations[],
  output: Output,
  view: View = {},
): (Points & { dataset: string }) | undefined {
  const { measure, kind } = output;
  if (!measure || kind === "index") return undefined;
  for (const dataset of datasets) {
    const series = seriesFor(dataset.series, { measure, kind });
    const points = series && viewObserved(series, view);
    if (points?.dates.length) return { dataset: dataset.name, ...points };
  }
  return undefined;
}
