import type { Column } from "./cells/column.ts";
import { readGrid } from "./cells/grid.ts";
import { roleOf } from "./headings/roles.ts";
import { squash } from "./headings/words.ts";
import type { Source } from "./source.ts";
import { quote, TableError } from "./table-error.ts";
import { isMissing, parsePopulation } from "./values/number-cell.ts";

export interface ListedRegion {
  code: string;
  name: string | null;
  /** The code of the region that it lies in. */
  parent: string | null;
  population: number | null;
}

/** Reads a list with the column `region`, and any of `name`, `parent` and `population`. */
export async function readRegionList(source: Source): Promise<ListedRegion[]> {
  const { columns, rowNumbers, headerRow } = await readGrid(source, {}, { textRows: true });
  const headed = (pattern: RegExp): Column | undefined =>
    columns.find(({ heading }) => pattern.test(squash(heading)));
  const codes = headed(/^(region|code|regioncode|location|codigo|codice)$/);
  const names = headed(/^(name|regionname|locationname|nome|nombre)$/);
  const parents = headed(/^parent(code|region)?$/);
  const populations = columns.find(({ heading }) => roleOf(heading) === "population");
  if (!codes) {
    const cause = 'A list of regions needs a column headed "region".';
    throw new TableError("no-region", cause, { row: headerRow });
  }
  const rowOf = new Map<string, number>();
  return rowNumbers.map((row, index) => {
    const code = codes.textAt(index);
    const where = { row, column: codes.heading };
    if (code === "") throw new TableError("no-region", "The row names no region.", where);
    if (rowOf.has(code)) {
      throw new TableError(
        "repeated-rows",
        `${quote(code)} is in row ${rowOf.get(code)} too.`,
        where,
      );
    }
    rowOf.set(code, row);
    return {
      code,
      name: names?.textAt(index) || null,
      parent: parents?.textAt(index) || null,
      population: populations ? populationAt(populations, index, row) : null,
    };
  });
}

function populationAt(column: Column, index: number, row: number): number | null {
  const cell = column.at(index);
  const population = parsePopulation(cell);
  if (population !== null || isMissing(cell)) return population;
  const cause = `${quote(cell)} is not a whole number above 0.`;
  throw new TableError("bad-number", cause, { row, column: column.heading });
}
