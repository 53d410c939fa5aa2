import type { Translate } from "#translation/translator.ts";
import type { Result } from "./result-view.tsx";

/** Done on the server, since a published page shows results too, and loads no catalogue. */
export function translateFailures(result: Result, translate: Translate): Result {
  const translated = <Part extends { failure: string | null }>(parts: Part[]): Part[] =>
    parts.map((part) => ({ ...part, failure: part.failure && translate(part.failure) }));
  switch (result.__typename) {
    case "SingleFit":
      return result;
    case "WeeklyRefits":
      return { ...result, weeks: translated(result.weeks) };
    case "RegionFits":
      return { ...result, rows: translated(result.rows) };
    case "Backtest":
      return { ...result, cutOffs: translated(result.cutOffs) };
  }
}
