// The series to fit: Brazil's states as reported, and municipalities made from them.
import fs from "node:fs";
import path from "node:path";
import { normalQuantile } from "@cenario/model/statistics";
import { randomBinomial, randomLcg } from "d3-random";
import { ROOT } from "../programs.ts";

export const DATA = path.join(ROOT, "../shared/data");

/** The night of the refit. */
const LAST_DATE = "2020-06-30";

/** A log-normal with these has about the median and the total of Brazil's municipalities. */
const [MEDIAN_POPULATION, SD_OF_LOG] = [11_600, 1.5];

export interface Place {
  code: string;
  population: number;
  days: { date: string; cases: number; deaths: number }[];
}

function rowsOf(file: string): string[][] {
  const lines = fs.readFileSync(path.join(DATA, file), "utf8").trim().split("\n");
  return lines.slice(1).map((line) => line.split(","));
}

export function reportedIn(file: string): Place[] {
  const rows = rowsOf(file).filter(([, date = "", cases]) => date <= LAST_DATE && cases);
  return rowsOf("populations.csv").flatMap(([code = "", , , population]) => {
    const days = rows
      .filter(([region]) => region === code)
      .map(([, date = "", cases, deaths]) => ({
        date,
        cases: Number(cases),
        deaths: Number(deaths),
      }));
    return days.length > 0 ? { code, population: Number(population), days } : [];
  });
}

/**
 * Made-up towns of every size. Each of a state's cases and deaths falls in a town of its by the
 * town's share of the people, which gives small, lumpy counts. Every town has a case by mid-June.
 */
export function townsOf(states: Place[], count: number): Place[] {
  const binomial = randomBinomial.source(randomLcg(1));
  return Array.from({ length: count }, (_, index) => {
    const state = states[index % states.length];
    const size = MEDIAN_POPULATION * Math.exp(SD_OF_LOG * normalQuantile((index + 0.5) / count));
    const population = Math.round(Math.min(Math.max(size, 800), state.population));
    const thin = (added: number): number =>
      binomial(Math.max(added, 0), population / state.population)();
    let [cases, deaths] = [0, 0];
    const days = state.days.map((day, k) => {
      cases += thin(day.cases - (state.days[k - 1]?.cases ?? 0));
      deaths += thin(day.deaths - (state.days[k - 1]?.deaths ?? 0));
      if (day.date >= "2020-06-15") cases ||= 1;
      return { date: day.date, cases, deaths: Math.min(deaths, cases) };
    });
    return { code: `town-${count}-${index}`, population, days };
  });
}

export function csvOf(places: Place[]): string {
  const rows = places.flatMap(({ code, days }) =>
    days.map(({ date, cases, deaths }) => [code, date, cases, deaths].join()),
  );
  return ["region,date,cases_cumulative,deaths_cumulative", ...rows, ""].join("\n");
}
