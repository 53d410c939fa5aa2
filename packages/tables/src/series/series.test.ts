import { describe, expect, test } from "vitest";
import { tidyCsv } from "../index.ts";
import { figuresOf, facts, read, warningsOf } from "../testing/read.ts";

const kinds = ({ regions }) =>
  regions[0].series.map(({ name, kind, measure }) => `${name} ${kind} ${measure}`);
const days = (header, values, step = 1) => [
  header,
  ...values.map((value, at) => `2020-03-${10 + at * step},${value}`),
];

// The layouts are the agencies' own; the figures are made up.
describe("regions", () => {
  test("a country, its states and their cities stay apart, and namesakes are qualified", async () => {
    const table = await read([
      "regiao;estado;municipio;coduf;codmun;codRegiaoSaude;nomeRegiaoSaude;data;semanaEpi;populacaoTCU2019;casosAcumulado;interior/metropolitana",
      "Brasil;;;76;;;;2020-05-01;18;9000;100;",
      "Sul;RS;;43;;;;2020-05-01;18;900;40;",
      "Sul;RS;;43;430000;;;2020-05-01;18;;3;",
      "Sul;RS;Bom Jesus;43;430230;43024;CAMPOS;2020-05-01;18;90;7;0",
      "Sul;SC;Bom Jesus;42;420253;42003;XANXERE;2020-05-01;18;30;2;0",
    ]);
    expect(facts(table)).toEqual([
      "Bom Jesus, RS 2020-05-01 casosAcumulado 7",
      "Bom Jesus, SC 2020-05-01 casosAcumulado 2",
      "Brasil 2020-05-01 casosAcumulado 100",
      "RS 2020-05-01 casosAcumulado 40",
      "RS (430000) 2020-05-01 casosAcumulado 3",
    ]);
    expect(table.regions[0]).toMatchObject({
      name: "Bom Jesus",
      aliases: ["430230"],
      population: 90,
    });
  });

  test("a file of one city is that city's, though its state has a code too", async () => {
    const table = await read(["state,city,ibge,date,new cases", "MG,Ubá,3169901,2020-03-01,1"]);
    expect(table.regions).toMatchObject([{ code: "Ubá", aliases: ["3169901"], within: ["MG"] }]);
  });

  test("NA is Namibia, and a region's wider area does not name it", async () => {
    const table = await read([
      "Date_reported,Country_code,Country,WHO_region,New_cases,Cumulative_cases",
      "2020-03-14,NA,Namibia,AFRO,2,2",
      "2020-03-14,IT,Italy,EURO,3,9",
    ]);
    expect(table.regions.map(({ code, aliases }) => [code, aliases])).toEqual([
      ["Italy", ["IT"]],
      ["Namibia", ["NA"]],
    ]);
    expect(facts(await read(["iso,date,cases", "NA,2020-03-14,2"]))).toEqual([
      "NA 2020-03-14 cases 2",
    ]);
  });

  test("a region keeps its series when its code is missing from some rows", async () => {
    const table = await read([
      "date,county,state,fips,cases",
      "2020-03-01,Kings,Ohio,,1",
      "2020-03-02,Kings,Ohio,01047,2",
    ]);
    expect(facts(table)).toEqual(["Kings 2020-03-01 cases 1", "Kings 2020-03-02 cases 2"]);
  });

  test("codes that are added later, and other spellings, make no new region", async () => {
    const table = await read([
      "data,codice_regione,denominazione_regione,codice_nuts_2,totale_casi",
      "2020-03-01,02,VALLE D'AOSTA,,1",
      "2020-03-02,2,Valle d'Aosta,,2",
      "2020-03-03,02,Valle d'Aosta,ITC2,3",
    ]);
    expect(table.regions).toMatchObject([
      { code: "Valle d'Aosta", series: [{ values: [1, 2, 3] }] },
    ]);
  });

  test("each column may be a region", async () => {
    const lines = ["date,Chile,Peru,World", "2020-03-01,1,,9", "2020-03-02,2,3,12"];
    const table = await read(lines, {}, "total_cases.csv");
    expect(facts(table).slice(1, 3)).toEqual([
      "Chile 2020-03-02 value 2",
      "Peru 2020-03-02 value 3",
    ]);
    expect(kinds(table)).toEqual(["value cumulative cases"]);
    expect(figuresOf(await read(lines, table.mapping.options))).toEqual(figuresOf(table));
    expect((await read(lines)).regions).toHaveLength(1);
  });

  test("two regions with one code keep their own series", async () => {
    const table = await read([
      "data,stato,codice_regione,denominazione_regione,lat,long,totale_casi",
      "2020-03-01T17:00:00,ITA,04,P.A. Bolzano,46.499,11.356,1",
      "2020-03-01T17:00:00,ITA,04,P.A. Trento,46.068,11.121,2",
    ]);
    expect(facts(table)).toEqual([
      "P.A. Bolzano 2020-03-01 totale_casi 1",
      "P.A. Trento 2020-03-01 totale_casi 2",
    ]);
  });

  test("a column of other text is the region only where dates repeat", async () => {
    const codes = async (...rows) =>
      (await read(["date,cases,hospital name", ...rows])).regions.map(({ code }) => code);
    expect(await codes("2020-03-01,1,North", "2020-03-01,2,South")).toEqual(["North", "South"]);
    expect(await codes("2020-03-01,1,checked", "2020-03-02,2,late")).toEqual(["unnamed"]);
  });

  test("a total beside its parts goes by the file's word, not its code", async () => {
    const table = await read([
      "fecha,cod_ine,CCAA,casos",
      "2020-03-13,01,Andalucía,5",
      "2020-03-13,00,Total,50",
    ]);
    expect(facts(table)).toEqual(["Andalucía 2020-03-13 casos 5", "Total 2020-03-13 casos 50"]);
  });

  test("a row with no region is refused, unless the option names it", async () => {
    const lines = ["uf,data,casos", "MG,2020-03-01,1", ",2020-03-01,5"];
    await expect(read(lines)).rejects.toMatchObject({ code: "no-region", row: 3, column: "uf" });
    expect(facts(await read(lines, { region: "BR" }))).toContain("BR 2020-03-01 casos 5");
  });
});

describe("groups", () => {
  const byAge = (rows, heading = "new cases") => [
    `date,sex,age,${heading}`,
    ...rows.map((row) => `2020-03-0${row}`),
  ];
  const valuesOf = async (lines, options) =>
    (await read(lines, options)).regions[0].series[0].values;

  test("are added up where there is no total, and never to one", async () => {
    const parts = ["1,F,0-59,1", "1,F,60+,2", "1,M,0-59,4", "1,M,60+,8"];
    expect(await valuesOf(byAge(parts))).toEqual([15]);
    expect(await valuesOf(byAge([...parts, "1,F,All ages,3", "1,M,All ages,13"]))).toEqual([16]);
    expect(await valuesOf(byAge([...parts, "1,Total,Total,17"]))).toEqual([17]);
    expect(await valuesOf(byAge([...parts, "1,,,15"]))).toEqual([15]);
    expect(await valuesOf(byAge([...parts, "1,,,1"]))).toEqual([16]);
    expect(await valuesOf(byAge(parts), { where: [{ column: "age", values: ["60+"] }] })).toEqual([
      10,
    ]);
  });

  test("a total that only some groups have does not stand for the others", async () => {
    expect(await valuesOf(byAge(["1,F,0-59,1", "1,F,60+,2", "1,F,Total,3", "1,M,0-59,4"]))).toEqual(
      [7],
    );
  });

  test("a total is unknown on a day that a group's is", async () => {
    const rows = ["1,F,all,1", "1,M,all,2", "2,F,all,3", "3,F,all,4", "3,M,all,5"];
    expect(await valuesOf(byAge(rows, "total cases"))).toEqual([3, 9]);
  });

  test("that overlap are refused", async () => {
    await expect(read(byAge(["1,F,00_04,1", "1,F,00_59,2"]))).rejects.toMatchObject({
      code: "overlapping-groups",
      column: "age",
    });
  });

  test("batches of cases are added up only when asked", async () => {
    const lines = [
      "IdLandkreis,Altersgruppe,Geschlecht,Meldedatum,Refdatum,NeuerFall,AnzahlFall",
      ...[1, 2, 3, 4].map((day) => `01001,A15-A34,M,2020-03-14,2020-03-0${day},0,${day}`),
    ];
    await expect(read(lines)).rejects.toThrow('The two differ in "Refdatum"');
    expect(facts(await read(lines, { duplicates: "sum" }))).toEqual([
      "01001 2020-03-14 AnzahlFall 10",
    ]);
  });
});

describe("kinds", () => {
  test("a plain heading is settled by its values, with a warning", async () => {
    const table = await read(days("date,cases,deaths", ["1,3", "4,0", "4,2", "9,1"]));
    expect(kinds(table)).toEqual(["cases cumulative cases", "deaths daily deaths"]);
    expect(warningsOf(table, "kind-assumed")).toHaveLength(2);
    expect(kinds(await read(days("date,new cases", [1, 2, 3], 7)))).toEqual([
      "new cases weekly cases",
    ]);
  });

  test("counts that a total beside them adds up are daily, though they never fall", async () => {
    const table = await read(days("date,cases,total cases", ["1,1", "2,3", "4,7", "8,15"]));
    expect(kinds(table)).toEqual(["cases daily cases", "total cases cumulative cases"]);
  });

  test("beds that only ever fill are doubted", async () => {
    const table = await read(days("fecha,UCI", [...Array(21).keys()]));
    expect(warningsOf(table, "kind-doubtful")).toMatchObject([{ column: "UCI" }]);
  });

  test("of two series of one measure the plainer comes first", async () => {
    expect(kinds(await read(days("date,total cases (lab),total cases", ["1,2"])))[0]).toBe(
      "total cases cumulative cases",
    );
  });

  test("a column may name the series of each row", async () => {
    const table = await read([
      "country,indicator,weekly_count,year_week,cumulative_count",
      "Malta,cases,5,2020-13,9",
      "Malta,deaths,1,2020-13,2",
    ]);
    expect(kinds(table).sort()).toEqual([
      "cases cumulative_count cumulative cases",
      "cases weekly_count weekly cases",
      "deaths cumulative_count cumulative deaths",
      "deaths weekly_count weekly deaths",
    ]);
  });

  test("a wide file's measure comes from its name", async () => {
    const table = await read(
      ["Country,Lat,3/13/20,3/12/20", "Peru,-9.19,5,", "Chile,-35.6,4,3"],
      {},
      "deaths.csv",
    );
    expect(facts(table)).toEqual([
      "Chile 2020-03-12 deaths 3",
      "Chile 2020-03-13 deaths 4",
      "Peru 2020-03-13 deaths 5",
    ]);
  });

  test("the mapping can be corrected and sent back", async () => {
    const lines = days("date,x1,x2", ["1,1", "2,2"]);
    const { options } = (await read(lines)).mapping;
    Object.assign(options.columns[0], { name: "ICU", kind: "occupancy", measure: "icu" });
    options.columns[1].ignore = true;
    expect(kinds(await read(lines, options))).toEqual(["ICU occupancy icu"]);
    await expect(read(lines, { columns: [{ heading: "x3" }] })).rejects.toThrow('names "x3"');
    await expect(read(lines, { year: "2020" })).rejects.toMatchObject({ code: "bad-option" });
  });
});

test("falls, negative days and duplicates are reported with their rows, and not mended", async () => {
  const table = await read([
    "date,total cases,new cases",
    "2020-03-01,5,5",
    "2020-03-02,4,-1",
    "2020-03-02,4,-1",
    "2020-03-04,8,2",
    "2020-03-04,9,2",
  ]);
  expect(table.regions[0].series.map(({ values }) => values)).toEqual([
    [5, 4],
    [5, -1, 2],
  ]);
  expect(
    table.warnings
      .filter(({ rows }) => rows.length > 0)
      .map(({ code, column, rows }) => [code, column, rows]),
  ).toEqual([
    ["duplicate-rows", "total cases", [3, 4]],
    ["conflicting-rows", "total cases", [5, 6]],
    ["falling-cumulative", "total cases", [3]],
    ["duplicate-rows", "new cases", [3, 4, 5, 6]],
    ["negative-values", "new cases", [3]],
  ]);
});

test("of a hub's editions of a figure the latest is read", async () => {
  const table = await read([
    "as_of,date,location,target,observation",
    "2025-01-22,2025-01-11,06,wk inc flu hosp,12",
    "2025-01-15,2025-01-11,06,wk inc flu hosp,10",
  ]);
  expect(facts(table)).toEqual(["06 2025-01-11 wk inc flu hosp 12"]);
});

test("tidy CSV keeps formulas from running, and reads back", async () => {
  const series = [
    { name: "__proto__", kind: "daily", measure: null, dates: ["2020-03-01"], values: [-1.012] },
  ];
  const csv = [...tidyCsv([{ code: "=1+1", series }])].join("");
  expect(csv).toBe("region,date,series,kind,value\n'=1+1,2020-03-01,__proto__,daily,-1.012\n");
  expect((await read(csv)).regions).toMatchObject([{ code: "=1+1", series }]);
});
