import { allBytes, contentOf, firstBytes } from "../cells/bytes.ts";
import { readGrid } from "../cells/grid.ts";
import { checkOptions, type ReadOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { TableError } from "../table-error.ts";
import type { TableWarning } from "../warnings.ts";
import { projectionsOf } from "./from-grid.ts";
import { resultsFileSchema, type Projection } from "./projection.ts";

export interface Projections {
  projections: Projection[];
  warnings: TableWarning[];
}

/** Reads hubverse model output, and each format that `writeResults` writes. */
export async function readProjections(
  source: Source,
  readOptions: ReadOptions = {},
): Promise<Projections> {
  const { onProgress, signal, ...settings } = readOptions;
  const options = checkOptions(settings);
  if (await isJson(source)) {
    const text = new TextDecoder().decode(
      await allBytes(contentOf(source, readOptions), "jsonBytes"),
    );
    return { projections: projectionsInJson(text), warnings: [] };
  }
  const grid = await readGrid(source, { ...options, onProgress, signal });
  return { projections: projectionsOf(grid, options), warnings: grid.warnings.list() };
}

export async function isJson(source: Source): Promise<boolean> {
  const head = await firstBytes(contentOf(source, {}), 100);
  return head.toString().trimStart().startsWith("{");
}

function projectionsInJson(text: string): Projection[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new TableError("unreadable", `The file is not valid JSON (${String(error)}).`);
  }
  const parsed = resultsFileSchema.safeParse(json);
  if (parsed.success) return parsed.data.projections;
  const [issue] = parsed.error.issues;
  const cause = `The file is not a Cenario results file. At ${issue?.path.join(".")}: ${issue?.message}.`;
  throw new TableError("not-projections", cause);
}
