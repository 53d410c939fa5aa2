import { expect, test } from "vitest";
import { meaningOf } from "./meaning.ts";
import { roleOf } from "./roles.ts";

test.each([
  ["CASOSACUMULADOS", "cases", "cumulative"],
  ["Cumulative_deaths", "deaths", "cumulative"],
  ["cumCasesByPublishDate", "cases", "cumulative"],
  ["newDeaths28DaysByDeathDate", "deaths", "new"],
  ["newAdmissions", "admissions", "new"],
  ["hospitalCases", null, "occupancy"],
  ["covidOccupiedMVBeds", null, "occupancy"],
  ["AnzahlTodesfall", "deaths", null],
  ["Fälle gesamt", "cases", "total"],
  ["Neuinfektionen", "cases", "new"],
  ["num_def", "deaths", null],
  ["num_uci", null, null],
  ["Fallecidos acumulados", "deaths", "cumulative"],
  ["Leitos de UTI ocupados", "icu", "occupancy"],
  ["ICU beds available", null, "occupancy"],
  ["weekly_icu_admissions", null, "weekly"],
  ["icu_patients", "icu", "occupancy"],
  ["ingressi_terapia_intensiva", null, null],
  ["casi_testati", null, null],
  ["new_cases_smoothed", null, "index"],
  ["Cumulative_number_for_14_days_of_COVID-19_cases_per_100000", null, "index"],
  ["7-Tage-Inzidenz", null, "index"],
  ["wk inc flu hosp", "admissions", "weekly"],
  ["Casos recuperados", "recovered", null],
  ["Casos activos", "active", "occupancy"],
  ["Casos curados acumulados", "recovered", "cumulative"],
  ["Internações por dia", "admissions", "daily"],
  ["Hospitalizations (cumulative)", "admissions", "cumulative"],
  ["hospitalizedCurrently", null, "occupancy"],
  ["Cases in the last 24 hours", "cases", "daily"],
  ["Muertes totales", "deaths", "total"],
  ["Altas acumuladas", "recovered", "cumulative"],
  ["Internados enfermaria", "ward", "occupancy"],
  ["Ingresados en UCI", "icu", "occupancy"],
  ["7T_Hospitalisierung_Faelle", null, "index"],
  ["forecast", null, null],
  ["rainfall", null, null],
])("%s counts %s as %s", (heading, measure, kind) => {
  expect(meaningOf(heading)).toMatchObject({ measure, kind });
});

test.each([
  ["Date_reported", "date"],
  ["Meldedatum", "date"],
  ["IdLandkreis", "region"],
  ["provincia_iso", "region"],
  ["areaName", "region"],
  ["popData2019", "population"],
  ["codice_nuts_1", "region"],
  ["newCasesByPublishDate", null],
  ["Casos na semana", null],
])("%s is a %s column", (heading, role) => {
  expect(roleOf(heading)).toBe(role);
});
