import { createApi, readDataFolder, type Reproduction } from "@cenario/api";
import { withDatabase } from "../installation/database.ts";
import { readEnvironment } from "../installation/environment.ts";
import { log } from "../installation/log.ts";
import { PATHS } from "../installation/paths.ts";

export async function runReproduce(folder: string | undefined): Promise<void> {
  const { settings, threads } = readEnvironment();
  const data = folder === undefined ? undefined : await readDataFolder(folder);
  await withDatabase(async (database) => {
    const api = await createApi({ settings, database, log, threadFile: PATHS.threadFile });
    const worker = await api.startWorker(threads);
    try {
      await api.seed(data);
      console.log((await api.reproduction()).map(sectionOf).join("\n\n"));
    } finally {
      await worker.close();
      await api.close();
    }
  });
}

function sectionOf({ slug, title, claims, pending }: Reproduction): string {
  const head = "| figure | published | recomputed | ratio |\n| --- | --: | --: | --: |";
  const names = pending.map(({ name }) => name);
  return [
    `### ${title}`,
    `\`/p/${slug}\``,
    claims.length > 0 && [head, ...claims.map(rowOf)].join("\n"),
    names.length > 0 && `Made without: ${names.join("; ")}.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function rowOf(claim: Reproduction["claims"][number]): string {
  const doubt = claim.determined === false ? " (undetermined)" : "";
  const cells = [
    [claim.group, claim.label].filter(Boolean).join(": "),
    amount(claim.published, claim.publishedSd),
    claim.problem ?? amount(claim.recomputed, claim.recomputedSd) + doubt,
    claim.ratio?.toFixed(2) ?? "",
  ];
  return `| ${cells.join(" | ")} |`;
}

function amount(...numbers: (number | null)[]): string {
  const written = (value: number): string =>
    value.toLocaleString(
      "en",
      Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
    );
  return numbers.flatMap((value) => (value === null ? [] : written(value))).join(" ± ");
}
