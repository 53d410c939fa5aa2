import { existsSync, readFileSync } from "node:fs";
import { alignToDays, seriesFor } from "@cenario/model/observations";
import { describe, expect, test } from "vitest";
import { fileSource, readRegionList, readTable, tidyCsv } from "./index.ts";
import { facts, figuresOf, read, SHARED } from "./testing/read.ts";

const shared = (path, options = {}) => readTable(fileSource(`${SHARED}/${path}`), options);

const SPOT_VALUES = {
  "ms-arquivo_geral.csv": [
    "MG,2020-03-28,casosAcumulados,cumulative,205",
    "SP,2020-05-04,obitosAcumulados,cumulative,2654",
  ],
  "ms-HIST_PAINEL_COVIDBR_19mai2020.xlsx": [
    "Brasil,2020-03-28,casosAcumulado,cumulative,3903",
    "MG,2020-03-28,casosAcumulado,cumulative,205",
  ],
  "ses-sp-Dados-covid-19-estado.csv": [
    "SP,2020-03-28,Total de casos,cumulative,1406",
    "SP,2020-12-09,Óbitos por dia,daily,179",
  ],
  "brasilio-caso_full.csv": [
    "Juiz de Fora,2020-03-28,last_available_confirmed,cumulative,11",
    "MG,2020-03-28,last_available_confirmed,cumulative,205",
  ],
  "wcota-cases-brazil-states.csv": [
    "TOTAL,2020-03-28,totalCases,cumulative,3955",
    "TOTAL,2020-03-28,totalCasesMS,cumulative,3903",
    "MG,2020-03-28,totalCases,cumulative,205",
  ],
  "jhu-time_series_covid19_confirmed_global.csv": [
    "Brazil,2020-03-28,cases,cumulative,3904",
    '"Korea, South",2020-12-31,cases,cumulative,61769',
  ],
  "dpc-covid19-ita-andamento-nazionale.csv": [
    "ITA,2020-03-28,totale_casi,cumulative,92472",
    "ITA,2020-12-31,terapia_intensiva,occupancy,2555",
  ],
  "owid-covid-data.csv": [
    "Brazil,2020-03-29,total_cases,cumulative,3904",
    "Italy,2020-03-29,total_deaths,cumulative,10023",
  ],
  "hubverse-2025-01-04-CovidHub-ensemble.csv": [
    "US,2025-01-11,wk inc covid hosp quantile 0.5,weekly,14645.2933067586",
    "06,2025-01-11,wk inc covid hosp quantile 0.5,weekly,947.708251953125",
  ],
  "hubverse-target-covid-hospital-admissions.csv": [
    "US,2025-01-11,value,weekly,15695",
    "CA,2025-01-11,value,weekly,977",
  ],
};

describe.skipIf(!existsSync(`${SHARED}/samples`))("publishers' files", () => {
  test.each(Object.entries(SPOT_VALUES))(
    "%s gives its spot values, and reads back",
    async (name, spots) => {
      const options = name.startsWith("ses-sp") ? { year: 2020, region: "SP" } : {};
      const table = await shared(`samples/${name}`, options);
      const csv = [...tidyCsv(table.regions)].join("");
      for (const spot of spots) expect(csv).toContain(`\n${spot}\n`);
      expect(
        facts(await read(csv))
          .sort()
          .join(),
      ).toBe(facts(table).sort().join());
      const again = await shared(
        `samples/${name}`,
        JSON.parse(JSON.stringify(table.mapping.options)),
      );
      expect(JSON.stringify(figuresOf(again))).toBe(JSON.stringify(figuresOf(table)));
    },
  );

  test("the file whose dates have no year asks for it", async () => {
    await expect(shared("samples/ses-sp-Dados-covid-19-estado.csv")).rejects.toMatchObject({
      code: "no-year",
      option: "year",
      row: 2,
    });
  });

  test("Italy's current positives are active cases, not a total", async () => {
    const { regions } = await shared("samples/dpc-covid19-ita-andamento-nazionale.csv");
    const nameOf = (measure, kind) => seriesFor(regions[0].series, { measure, kind }).name;
    expect(nameOf("cases", "cumulative")).toBe("totale_casi");
    expect(nameOf("active", "occupancy")).toBe("totale_positivi");
    expect(nameOf("ward", "occupancy")).toBe("ricoverati_con_sintomi");
  });

  test("Brazil's active cases are those that its study was fitted to", async () => {
    const job = JSON.parse(readFileSync(`${SHARED}/data/fits/brazil.json`, "utf8"));
    const { regions } = await shared("data/brazil.csv");
    const active = seriesFor(regions[0].series, { measure: "active", kind: "occupancy" });
    expect(alignToDays(active, job.start, job.observed.notified.length - 1)).toEqual(
      job.observed.notified,
    );
  });

  test("a list of populations is no table of series", async () => {
    await expect(shared("data/populations.csv")).rejects.toMatchObject({ code: "no-dates" });
    expect(await readRegionList(fileSource(`${SHARED}/data/populations.csv`))).toHaveLength(33);
  });
});
