import type { ImportPreview, ImportResult } from "@cenario/api";
import { inTermsOfFlags } from "./table-flags.ts";

const LINES_SHOWN = 40;
const BYTES_WORTH_PROGRESS = 5_000_000;
const CLEAR_LINE = "\r\x1b[K";

/** On a terminal, one line that is rewritten. In a log, a line for each tenth. */
export function progressPrinter(bytes: number): { show: (share: number) => void; end: () => void } {
  const { isTTY } = process.stderr;
  const step = isTTY ? 1 : 10;
  let shown = -1;
  return {
    show(share) {
      const percent = Math.floor((100 * share) / step) * step;
      if (bytes < BYTES_WORTH_PROGRESS || percent <= shown) return;
      shown = percent;
      process.stderr.write(
        isTTY ? `${CLEAR_LINE}Importing: ${percent}%` : `Importing: ${percent}%\n`,
      );
    },
    end() {
      if (isTTY && shown >= 0) process.stderr.write(CLEAR_LINE);
    },
  };
}

export function printResult({ content, name, items, newRegions, warnings }: ImportResult): void {
  printWarnings(warnings);
  const pages = content === "observations" ? "/data" : "/data/projections";
  printLines(items.map(({ id, name, outcome }) => `${outcome.padEnd(9)}  ${name}  ${pages}/${id}`));
  const count = (wanted: string): number =>
    items.filter(({ outcome }) => outcome === wanted).length;
  const noun = content === "observations" ? "Datasets" : "Projections";
  console.log(
    printable(
      `${noun} of “${name}”: ${count("created")} created, ${count("revised")} revised, ${count("unchanged")} unchanged. New regions: ${newRegions}.`,
    ),
  );
}

export function printPreview({ name, series, regions, warnings }: ImportPreview): void {
  printWarnings(warnings);
  console.log("Series:");
  printLines(
    series.map(
      ({ name, kind, measure }) => `${name}: ${[kind, measure].filter(Boolean).join(", ")}`,
    ),
  );
  console.log("Regions:");
  printLines(
    regions.flatMap(({ code, from, to, match, suggestion, outcome }) => {
      const place = match ? `${match.name} (${match.id})` : "a new region";
      const doubt = suggestion
        ? `; if it is ${suggestion.name}, add --match "${code}=${suggestion.id}"`
        : "";
      return outcome ? `${outcome.padEnd(9)}  ${code}, ${from} to ${to} → ${place}${doubt}` : [];
    }),
  );
  console.log(printable(`This was a dry run of “${name}”: nothing was stored.`));
}

function printWarnings(warnings: { message: string }[]): void {
  for (const { message } of warnings)
    console.error(printable(`Warning: ${inTermsOfFlags(message)}`));
}

function printLines(lines: string[]): void {
  for (const line of lines.slice(0, LINES_SHOWN)) console.log(`  ${printable(line)}`);
  if (lines.length > LINES_SHOWN) console.log(`  and ${lines.length - LINES_SHOWN} more`);
}

/** A file's text must not command the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}
