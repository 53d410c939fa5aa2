import type { Grid } from "../cells/grid.ts";
import { quote, TableError } from "../table-error.ts";
import type { Dates } from "../values/dates.ts";
import { combinationsOf } from "./columns.ts";
import type { Layout } from "./layout.ts";
import type { Place } from "./places.ts";

/** Beyond a few slips, repeats mean that the rows are split by something that was not understood. */
const SLIPS = { count: 2, share: 0.2 };

/** Refuses a file in which many different rows claim the same region and date. */
export function refuseRepeats(grid: Grid, layout: Layout, places: Place[], dates: Dates): void {
  const partOf = combinationsOf([...layout.groups, ...layout.variables]);
  let example: [number, number] | undefined;
  let [repeats, rows] = [0, 0];
  for (const { indexes } of places) {
    const seen = new Map<string, number>();
    rows += indexes.length;
    for (const index of indexes) {
      const key = `${layout.date ? dates.at(index) : ""} ${partOf(index)}`;
      const earlier = seen.get(key);
      if (earlier === undefined) seen.set(key, index);
      else if (grid.columns.some((column) => column.at(earlier) !== column.at(index))) {
        example ??= [earlier, index];
        repeats++;
      }
    }
  }
  if (!example || repeats <= SLIPS.count || repeats <= SLIPS.share * rows) return;
  const [first, second] = example;
  const differing = grid.columns
    .filter((one) => !layout.values.includes(one) && one.at(first) !== one.at(second))
    .map(({ heading }) => quote(heading));
  const cause =
    `It has the region and date of row ${grid.rowNumbers[first]}, and ${repeats} rows repeat in this way. ` +
    (differing.length > 0 ? `The two differ in ${differing.join(", ")}. ` : "") +
    'Name the column that tells them apart in "regionColumns" or "groupColumns", keep some with ' +
    '"where", or set "duplicates" to "sum" if they add up.';
  throw new TableError("repeated-rows", cause, {
    row: grid.rowNumbers[second],
    option: "duplicates",
  });
}
