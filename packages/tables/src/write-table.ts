import { toCsv } from "./csv.ts";
import type { TableRegion } from "./table.ts";

/** CSV with the header `region,date,series,kind,value`, in pieces. `readTable` reads it back. */
export function* tidyCsv(
  regions: Iterable<Pick<TableRegion, "code" | "series">>,
): Iterable<string> {
  yield toCsv([["region", "date", "series", "kind", "value"]]);
  for (const { code, series } of regions) {
    for (const { name, kind, dates, values } of series) {
      yield toCsv(dates.map((date, at) => [code, date, name, kind, values[at] ?? null]));
    }
  }
}
