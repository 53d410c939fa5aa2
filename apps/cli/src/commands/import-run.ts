import fs from "node:fs";
import type { ImportRequest } from "@cenario/api";
import { InputError } from "@cenario/model";
import { fileSource } from "@cenario/tables";
import { withOperator } from "../installation/operator.ts";
import { readText } from "../read-text.ts";
import { printPreview, printResult, progressPrinter } from "./import-print.ts";
import { inTermsOfFlags, tableOptionsOf, type Pair, type TableFlags } from "./table-flags.ts";

export interface ImportFlags
  extends TableFlags, Pick<ImportRequest, "name" | "source" | "credit" | "licence"> {
  team?: string;
  dryRun?: boolean;
  dataset?: string;
  only?: string[];
  match?: Pair[];
  new?: string[];
}

const FLAGS = new Map([
  ["regions", "--only"],
  ["matches", "--match or --new"],
  ["datasetId", "--dataset"],
  ["--team", "--team"],
]);

export async function runImport(
  file: string,
  { team: wanted, dryRun, ...flags }: ImportFlags,
): Promise<void> {
  const { size = 0 } = fileSource(file);
  const progress = progressPrinter(size);
  try {
    await withOperator(async (operator) => {
      const team = await operator.findTeam(wanted);
      if (isBundle(file)) {
        const { id, name } = await operator.importBundle(team.id, readText(file), { dryRun });
        console.log(
          id
            ? `Stored the comparison “${name}”: /comparisons/${id}`
            : `Would store the comparison “${name}”.`,
        );
        return;
      }
      const order = { teamId: team.id, file, request: requestOf(flags), onProgress: progress.show };
      if (dryRun) printPreview(await operator.previewFile(order).finally(progress.end));
      else printResult(await operator.importFile(order).finally(progress.end));
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(FLAGS.get(error.field) ?? file, inTermsOfFlags(error.message));
  }
}

function requestOf(flags: Omit<ImportFlags, "team" | "dryRun">): ImportRequest {
  const {
    name,
    source,
    credit,
    licence,
    dataset,
    only,
    match = [],
    new: fresh = [],
    ...table
  } = flags;
  const matches = [
    ...match.map(([code, regionId]) => ({ code, regionId })),
    ...fresh.map((code) => ({ code })),
  ];
  return {
    name,
    source,
    credit,
    licence,
    datasetId: dataset,
    regions: only,
    matches,
    options: tableOptionsOf(table),
  };
}

function isBundle(file: string): boolean {
  const head = Buffer.alloc(1_000);
  const descriptor = fs.openSync(file, "r");
  fs.readSync(descriptor, head);
  fs.closeSync(descriptor);
  return /^\s*\{.*"format"\s*:\s*"cenario-bundle"/s.test(head.toString());
}
