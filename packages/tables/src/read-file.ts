import { readGrid } from "./cells/grid.ts";
import { checkOptions, type ReadOptions } from "./options.ts";
import { holdsProjections } from "./projections/columns.ts";
import { projectionsOf } from "./projections/from-grid.ts";
import { isJson, readProjections, type Projections } from "./projections/read-projections.ts";
import { tableOf } from "./read-table.ts";
import type { Source } from "./source.ts";
import type { Table } from "./table.ts";

/** Reads observations or projections, whichever the file holds. */
export async function readFile(
  source: Source,
  readOptions: ReadOptions = {},
): Promise<Table | Projections> {
  if (await isJson(source)) return readProjections(source, readOptions);
  const { onProgress, signal, ...settings } = readOptions;
  const options = checkOptions(settings);
  const grid = await readGrid(source, { ...options, onProgress, signal });
  if (!holdsProjections(grid)) return tableOf(grid, options, signal);
  return { projections: projectionsOf(grid, options), warnings: grid.warnings.list() };
}
