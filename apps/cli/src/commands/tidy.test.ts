import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../main.ts", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "cenario-tidy-"));
const file = join(folder, "bulletin.csv");
writeFileSync(
  file,
  "Data;Sexo;Total de casos;UTI\n27 mar;F;1.200;3\n28 mar;F;1.100;4\n28 mar;M;9;9\n",
);
afterAll(() => rmSync(folder, { recursive: true }));

function tidy(...flags) {
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      ["--import", "tsx", MAIN, "tidy", file, ...flags],
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

test("series go to standard output as the flags say, and warnings to standard error", async () => {
  const { status, stdout, stderr } = await tidy(
    ...["--year", "2020", "--region", "SP", "--where", "Sexo=F"],
    ...["--rename", "Total de casos=cases", "--ignore", "UTI"],
  );
  expect(status).toBe(0);
  expect(stdout).toBe(
    "region,date,series,kind,value\nSP,2020-03-27,cases,cumulative,1200\nSP,2020-03-28,cases,cumulative,1100\n",
  );
  expect(stderr).toContain("See row 3 (SP, 2020-03-28: 1200 to 1100).");
});

test("a refusal names the file, the row, the column and the flag", async () => {
  expect(await tidy()).toEqual({
    status: 1,
    stdout: "",
    stderr: `${file}: Row 2, column "Data": Dates such as "27 mar" have no year. Set --year to the year of the earliest date.\n`,
  });
});
