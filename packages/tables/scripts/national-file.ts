import { appendFileSync, writeFileSync } from "node:fs";
import { datesFrom } from "@cenario/model/calendar";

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

/** Writes a made-up file in the layout of Brazil's national one, 5,570 municipalities a day. */
export function writeNationalFile(path: string, days: number): void {
  const dates = datesFrom("2020-03-27", days);
  writeFileSync(path, HEADER);
  for (let city = 0; city < MUNICIPALITIES; city++) appendFileSync(path, rowsOf(city, dates));
}
