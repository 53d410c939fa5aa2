// Measures reading a made-up file in the layout of Brazil's national one, 5,570 municipalities a day.
// Usage: npx tsx packages/tables/scripts/measure-large-file.ts DAYS
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { datesFrom } from "@cenario/model/calendar";
import { fileSource, readTable } from "../src/index.ts";

const MUNICIPALITIES = 5570;
const HEADER =
  "regiao;estado;municipio;coduf;codmun;codRegiaoSaude;nomeRegiaoSaude;data;semanaEpi;" +
  "populacaoTCU2019;casosAcumulado;casosNovos;obitosAcumulado;obitosNovos;Recuperadosnovos;" +
  "emAcompanhamentoNovos;interior/metropolitana\n";

function rowsOf(city: number, dates: string[]): string {
  const [state, area] = [city % 27, city % 450];
  const place = `Região ${state % 5};U${state};São João ${city % 5300};${11 + state};${110001 + city};${11001 + area};SAÚDE ${area}`;
  let [cases, deaths] = [0, 0];
  const rows = dates.map((date, day) => {
    const newCases = (city * 31 + day * day * 17) % (3 + (city % 700));
    const newDeaths = Math.floor(newCases / 40);
    const counts = [(cases += newCases), newCases, (deaths += newDeaths), newDeaths];
    return `${place};${date};${13 + Math.floor(day / 7)};${2000 + 37 * city};${counts.join(";")};;;0\n`;
  });
  return rows.join("");
}

const folder = mkdtempSync(join(tmpdir(), "cenario-"));
try {
  const path = join(folder, "national.csv");
  const dates = datesFrom("2020-03-27", Number(process.argv[2] ?? 180));
  appendFileSync(path, HEADER);
  for (let city = 0; city < MUNICIPALITIES; city++) appendFileSync(path, rowsOf(city, dates));
  const source = fileSource(path);
  const before = process.cpuUsage();
  const { regions, mapping } = await readTable(source);
  const { user, system } = process.cpuUsage(before);
  console.log({
    rows: mapping.rowCount,
    regions: regions.length,
    fileMB: Math.round((source.size ?? 0) / 1e6),
    cpuSeconds: Math.round((user + system) / 1e5) / 10,
    peakMemoryMB: Math.round(process.resourceUsage().maxRSS / 1000),
  });
} finally {
  rmSync(folder, { recursive: true });
}
