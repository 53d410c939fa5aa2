import { WEEK_WORDS } from "../values/dates.ts";
import { meaningOf } from "./meaning.ts";
import { hasWord, squash, wordsOf } from "./words.ts";

/** What a heading alone says its column is for. */
export type Role =
  | "date"
  | "week"
  | "year"
  | "month"
  | "day"
  | "region"
  | "group"
  | "variable"
  | "kind"
  | "value"
  | "population"
  | "aside";

/** Areas from the widest to the smallest, each by the headings that name it. */
const AREAS = [
  /continente?(exp)?|kontinent|whoregion/,
  /countr(y|ies)(region|andterritories|territory|area)?|pais|paese|stato|nazione|staat|land|nation|iso\d?|geo|alpha\d/,
  /(macro|grande)?regiao|macroregion/,
  /states?|estado|uf|unidade(da)?federa(tiva|cao)|region[e]?|ccaa|comunidad(autonoma)?|bundesland|[ck]anton|entidad|nuts[12]?|territory/,
  /province(state)?|provincia|departamento|department|nuts3|prefecture/,
  /county|district|distrito|(land|stadt)?kreis|bezirk|regiao(de)?saude|healthregion|admin2|[lu]tla|drs/,
  /city|cidade|ciudad|citta|stadt|municipi[oe]|municipality|munic|mun|comun[ea]|gemeinde|town/,
  /location|area|place|local(idade?|ity)?|lugar|ort|gebiet|entity|jurisdiction|territorio|bairro|fips|ibge|ine|ags/,
];
const NAMING = "name|nome|nombre|denominazione|descripcion|desc|nm|no|label";
const CODING = "codigo|codice|code|cod|cd|co|id|iso|ibge|fips|ine|sigla|sg|abbreviation|abbr|key";
const AFFIX = `(?:${NAMING}|${CODING}|de|do|da|del|of|residencia|notificacao)*`;
const AREA_HEADINGS = AREAS.map((area) => new RegExp(`^${AFFIX}(?:${area.source})${AFFIX}$`));
const CODE_HEADING = new RegExp(`^(${CODING})(?!unt|mun|ntin)|(${CODING})\\d?$`);
const BARE_IDENTIFIER = /^(name|nome|nombre|code|codigo|codice)$/;

const DATE_WORDS =
  /^(dates?|data|fecha|.*datum|dt|timestamp|datetime|time|daterep|period|periodo)$/;

const BY_WHOLE_HEADING: [Role, RegExp][] = [
  ["year", /^(epi|iso|mmwr|melde)?(year|ano|anno|jahr|anio)(epi\w*)?$/],
  ["month", /^(month|mes|mese|monat)$/],
  ["day", /^(day|dia|giorno|tag)$/],
  ["kind", /^kind$/],
  [
    "variable",
    /^(series|serie|variable|variavel|variabile|indicator|indicador|indicatore|indikator|metric(name)?|measure|target|outcome|type|tipo|casetype|status)$/,
  ],
  [
    "value",
    /^(value|valor|valore|wert|observation|count|number|n|anzahl|quantidade|cantidad|metricvalue)$/,
  ],
  [
    "group",
    /^(sex[o]?|sesso|gender|genero|geschlecht|age(group|band|range|class)?|idade|faixa(etaria|deidade)|(grupo|rango)?(de)?edad|grupoetario|(fascia|classe)?(di)?eta|fasciaanagrafica|alter(sgruppe)?|race|raca(cor)?|ethnicity)$/,
  ],
  [
    "population",
    /^(estimated|total)?(pop|population|populacao|poblacion|popolazione|bevolkerung|einwohner(zahl)?|habitantes|inhabitants)(data|tcu|total|estimada|estimate)?\d*$/,
  ],
  [
    "aside",
    /^(lat|latitude?|latitud|long?|lng|longitude?|longitud|[xy]|u?id|fid|objectid|index|row|rank|unnamed\d+|orderforplace|code3|combinedkey|horizon|asof|interiormetropolitana|(place|area|location)type|notes?(test|casi)?|notas?|comments?|obs|observacao|observacoes|source|fonte|fuente|quelle|url|(tests)?units?|ist\w+|is(last|repeated)|neuerfall|neuertodesfall|neugenesen)$/,
  ],
];

export function roleOf(heading: string): Role | null {
  const text = squash(heading);
  const whole = BY_WHOLE_HEADING.find(([, pattern]) => pattern.test(text));
  if (whole) return whole[0];
  if (areaRank(heading) !== null) return "region";
  const { measure, kind } = meaningOf(heading);
  // "Cases by publish date" is a series.
  if (measure !== null || kind === "index") return null;
  if (hasWord(heading, DATE_WORDS) || /^(data|date|fecha)/.test(text)) return "date";
  if (hasWord(heading, WEEK_WORDS) || text.startsWith("semanaepi")) return "week";
  return wordsOf(heading).length > 1 && hasWord(heading, /^(id|code?|codigo|codice)$/)
    ? "aside"
    : null;
}

/** The greater, the smaller the area. Null if the heading names none. */
export function areaRank(heading: string): number | null {
  const text = squash(heading);
  if (text.length > 60) return null;
  const rank = AREA_HEADINGS.findIndex((pattern) => pattern.test(text));
  if (rank >= 0) return rank;
  return BARE_IDENTIFIER.test(text) ? AREAS.length - 1 : null;
}

export function isCodeHeading(heading: string): boolean {
  return CODE_HEADING.test(squash(heading));
}

export function isKnownHeading(heading: string): boolean {
  return heading.length <= 80 && (roleOf(heading) !== null || meaningOf(heading).measure !== null);
}
