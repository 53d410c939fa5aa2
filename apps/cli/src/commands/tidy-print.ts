import { once } from "node:events";
import { InputError } from "@cenario/model";
import {
  fileSource,
  readTable,
  TableError,
  tidyCsv,
  type Progress,
  type Table,
} from "@cenario/tables";
import { inTermsOfFlags, tableOptionsOf, type TableFlags } from "./table-flags.ts";

const BYTES_WORTH_PROGRESS = 5_000_000;
const CLEAR_LINE = "\r\x1b[K";

export async function printTidy(file: string, flags: TableFlags): Promise<void> {
  const { regions, warnings } = await read(file, flags);
  for (const { message } of warnings) console.error(`Warning: ${inTermsOfFlags(message)}`);
  for (const piece of tidyCsv(regions)) {
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
  }
}

async function read(file: string, flags: TableFlags): Promise<Table> {
  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  try {
    return await readTable(fileSource(file), { ...tableOptionsOf(flags), onProgress });
  } catch (error) {
    if (error instanceof TableError) throw new InputError(file, inTermsOfFlags(error.message));
    throw error;
  } finally {
    if (onProgress) process.stderr.write(CLEAR_LINE);
  }
}

function showProgress({ bytesRead, totalBytes }: Progress): void {
  if (totalBytes === null || totalBytes < BYTES_WORTH_PROGRESS) return;
  process.stderr.write(`${CLEAR_LINE}Reading: ${Math.floor((100 * bytesRead) / totalBytes)}%`);
}
