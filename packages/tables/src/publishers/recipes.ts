import type { CalendarDate } from "@cenario/model/calendar";
import type { Measure, ObservedSeries } from "@cenario/model/observations";
import type { ColumnOptions } from "../options.ts";
import type { Table, TableRegion } from "../table.ts";
import type { PublishedFile, PulledRegion, Recipe } from "./publisher.ts";

const GITHUB = "https://raw.githubusercontent.com";

/** Series are named as in our own tidy files, whoever publishes them. */
const SERIES = {
  cases: { name: "cases_cumulative", kind: "cumulative" },
  deaths: { name: "deaths_cumulative", kind: "cumulative" },
  recovered: { name: "recovered_cumulative", kind: "cumulative" },
  active: { name: "active", kind: "occupancy" },
  ward: { name: "ward_occupied", kind: "occupancy" },
  icu: { name: "icu_occupied", kind: "occupancy" },
} as const;

type Headings = Partial<Record<keyof typeof SERIES, string>>;

/** Reads these columns alone, as what we know them to be, into the regions that `codeOf` knows. */
function reading(
  headings: Headings,
  codeOf: (region: TableRegion) => string | undefined,
): Pick<PublishedFile, "options" | "regionsOf"> {
  const columns = (Object.keys(headings) as (keyof Headings)[]).map((measure): ColumnOptions => ({
    heading: headings[measure] ?? "",
    measure,
    ...SERIES[measure],
  }));
  return {
    options: { columns, otherColumns: "ignore", decimalMark: "." },
    regionsOf: ({ regions }) =>
      regions.flatMap((region) => {
        const code = codeOf(region);
        return code ? [{ code, series: region.series, warnings: region.warnings }] : [];
      }),
  };
}

/** JHU writes 0 for recoveries that it no longer tracks: the US's from these days on, then all. */
const LAST_RECOVERIES: Record<string, CalendarDate> = { WORLD: "2020-12-13", KR: "2021-08-04" };
/** The whole file has over 270 rows. A sum of far fewer is not the world. */
const FEWEST_ROWS_OF_WORLD = 200;

function jhuFile(word: string, measure: Measure & keyof Headings): PublishedFile {
  const name = `time_series_covid19_${word}_global.csv`;
  const korea = reading({ [measure]: "value" }, ({ code }) =>
    code === "Korea, South" ? "KR" : undefined,
  );
  const stillTracked = ({ code, series, warnings }: PulledRegion): PulledRegion => ({
    code,
    warnings,
    series: series.map((one) =>
      measure === "recovered" ? until(one, LAST_RECOVERIES[code] ?? "") : one,
    ),
  });
  return {
    url: `${GITHUB}/CSSEGISandData/COVID-19/master/csse_covid_19_data/csse_covid_19_time_series/${name}`,
    mirrorName: `jhu-${name}`,
    options: { ...korea.options, dateOrder: "month-first" },
    regionsOf: (table, skip) =>
      [...korea.regionsOf(table, skip), ...world(table, skip)].map(stillTracked),
  };
}

function until(series: ObservedSeries, last: CalendarDate): ObservedSeries {
  const dates = series.dates.filter((date) => date <= last);
  return { ...series, dates, values: series.values.slice(0, dates.length) };
}

/** No row of JHU's includes another, so the world is their sum, on the dates that all of them have. */
function world({ regions, warnings }: Table, skip: (cause: string) => void): PulledRegion[] {
  const all = regions.flatMap(({ series }) => series);
  const [first] = all;
  if (!first || all.length < FEWEST_ROWS_OF_WORLD) {
    skip(`WORLD was left out, since the file has only ${all.length} of the world's regions.`);
    return [];
  }
  const figures = new Map(first.dates.map((date) => [date, [] as number[]]));
  for (const { dates, values } of all)
    dates.forEach((date, at) => figures.get(date)?.push(values[at] ?? NaN));
  const whole = [...figures].filter(([, values]) => values.length === all.length);
  const sums = whole.map(([, values]) => values.reduce((sum, value) => sum + value));
  return [
    {
      code: "WORLD",
      series: [{ ...first, dates: whole.map(([date]) => date), values: sums }],
      warnings,
    },
  ];
}

const CITY_CODES = ["3106200", "3136702"];
const cities = reading({ cases: "totalCases", deaths: "deaths" }, ({ code }) => `BR-MG-${code}`);
const states = reading(
  { cases: "totalCasesMS", deaths: "deathsMS", recovered: "recovered" },
  ({ code }) => (code === "TOTAL" ? "BR" : /^[A-Z]{2}$/.test(code) ? `BR-${code}` : undefined),
);

/** A row for each epidemiological week of 2020, and a column for each state. */
const isolationIndex: PublishedFile = {
  url: `${GITHUB}/mcastrolab/Brazil_Covid19_spatiotemporal/ba6cbd709361293a51549d15f7f8f8c098960e94/6_correlations/data/social-distancing.csv`,
  mirrorName: "inloco-social-distancing.csv",
  options: {
    dateColumn: "epi_week",
    year: 2020,
    weeks: "epidemiological",
    region: "BR-MG",
    regionsAcross: false,
    columns: [{ heading: "MG", name: "isolation_percent", kind: "index", measure: null }],
    otherColumns: "ignore",
    decimalMark: ".",
  },
  regionsOf: ({ regions }) =>
    regions.map(({ code, series, warnings }) => ({ code, series, warnings })),
};

export const RECIPES: Recipe[] = [
  {
    id: "jhu",
    name: "JHU CSSE COVID-19 Data",
    homepage: "https://github.com/CSSEGISandData/COVID-19",
    credit: "JHU CSSE COVID-19 Data (Dong, Du and Gardner, doi:10.1016/S1473-3099(20)30120-1)",
    licence: "CC BY 4.0",
    files: [
      jhuFile("confirmed", "cases"),
      jhuFile("deaths", "deaths"),
      jhuFile("recovered", "recovered"),
    ],
  },
  {
    id: "dpc",
    name: "Italy's Civil Protection Department",
    homepage: "https://github.com/pcm-dpc/COVID-19",
    credit: "Dipartimento della Protezione Civile",
    licence: "CC BY 4.0",
    files: [
      {
        url: `${GITHUB}/pcm-dpc/COVID-19/master/dati-andamento-nazionale/dpc-covid19-ita-andamento-nazionale.csv`,
        mirrorName: "dpc-covid19-ita-andamento-nazionale.csv",
        ...reading(
          {
            cases: "totale_casi",
            deaths: "deceduti",
            recovered: "dimessi_guariti",
            active: "totale_positivi",
            ward: "ricoverati_con_sintomi",
            icu: "terapia_intensiva",
          },
          ({ code }) => (code === "ITA" ? "IT" : undefined),
        ),
      },
    ],
  },
  {
    id: "wcota",
    name: "wcota/covid19br",
    homepage: "https://github.com/wcota/covid19br",
    credit:
      "Ministério da Saúde and state health departments, compiled by W. Cota " +
      "(doi:10.1590/SciELOPreprints.362); recoveries by @coronavirusbra1 and Giscard",
    licence: "CC BY-SA 4.0",
    files: [
      {
        url: `${GITHUB}/wcota/covid19br/master/cases-brazil-states.csv`,
        mirrorName: "wcota-cases-brazil-states.csv",
        ...states,
        options: { ...states.options, regionColumns: ["state"] },
      },
      {
        url: `${GITHUB}/wcota/covid19br/master/cases-brazil-cities-time_2020.csv.gz`,
        mirrorName: "wcota-cases-brazil-cities-time_2020.csv.gz",
        ...cities,
        options: {
          ...cities.options,
          dateColumn: "date",
          regionColumns: ["ibgeID"],
          where: [{ column: "ibgeID", values: CITY_CODES }],
        },
      },
    ],
  },
  {
    id: "inloco",
    name: "In Loco's isolation index",
    homepage: "https://github.com/mcastrolab/Brazil_Covid19_spatiotemporal",
    credit: "In Loco; Castro et al. (doi:10.5281/zenodo.4606715)",
    licence: "CC BY 4.0",
    files: [isolationIndex],
  },
];
