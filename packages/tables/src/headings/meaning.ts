import type { Measure, SeriesKind } from "@cenario/model/observations";
import { hasWord, phraseTest, squash, wordsOf, type PhraseTest } from "./words.ts";

/** What a heading says of its series. The values settle what it leaves open. */
export interface Meaning {
  measure: Measure | null;
  /** `new` is daily or weekly. `total` is mostly cumulative, but may be a sum over groups. */
  kind: SeriesKind | "new" | "total" | null;
  /** Whether it counts whole people or things. */
  counts: boolean;
  /** How much of the heading is unexplained. Of two series of one measure, the lower is better. */
  rank: number;
}

// The first that matches wins: "ICU cases" are ICU, and "confirmed deaths" are deaths.
const MEASURE_STEMS: [Measure, RegExp][] = [
  [
    "deaths",
    /deaths?|dead|died|deceased|fatalities|obitos?|mort[eio]s?(?!al)|muert[eo]s|fallecid[oa]s|defunciones|decesos|deceduti|decessi|todesfa(e?lle|ll)|verstorbene?|gestorbene?/,
  ],
  ["recovered", /recover(ed|ies)|recuperad[oa]s|curad[oa]s|(dimessi)?guariti|genesene?/],
  ["icu", /intensivecare|criticalcare|terapi?aintensiva|cuidadosintensivos|intensiv\w*/],
  [
    "admissions",
    /admissions?|admitted|internacoes|ingresos|ingressi|hospitali[sz]ations|hospitali[sz]ac(oes|iones)|hospitalisierung(en)?/,
  ],
  ["ward", /ward|enfermarias?|ricoverati(consintomi)?|normalstation|planta/],
  ["active", /active|ativos|activos|attivi|aktive?|attualmentepositivi|emacompanhamento/],
  [
    "cases",
    /cases?|casos?|casi|confirmed|confirmad[oa]s|fae?lle|anzahlfall|fallzahl|infections|infected|infektionen|infizierte|infectados|contagi(os|ati)?|positiv(es?|os|i)|notified/,
  ],
];
const SHORT_WORDS: [Measure, RegExp][] = [
  ["icu", /^(icu|uti|uci|its)$/],
  ["deaths", /^(def|tote)$/],
  ["recovered", /^altas$/],
];

const RATE =
  /per(cent|million|thousand|hundred|capita|mille|\d)|(por|pro|je|x)(100|cem|cien|mil)|100k|100000|inhabitants|habitantes|abitanti|einwohner|rate(?!d)|ratio(?!n)|share|taxa|tasa|tasso|inciden(ce|cia|za)|inzidenz|prevalen|index|indice|[lf]etal(ity|idad|ita)|fatality|mortali|positivi[td]|propor|porcent|prozent|anteil|smoothed|average|rolling|moving|mediamo|promedio|mittel|deathsby/;
const RATE_WORDS = /^(avg|mean|media|ma|mm|pc|pct|prop|rt|r|cfr|ia)$/;
/** Counts that mention a measure, but are not it. */
const OTHER_COUNTS =
  /(?<!la)test(?!otal)|tampon|exames|prueba|suspe[ci]t|sospe|verdacht|probab|provave|descart|negativ|screening|va[c]+[iu]n|impf|dos[ei]|excess|variazione|reinfe|imported|female|male|ventila|mvbeds|beatmet/;
const CAPACITY = /capaci|kapazit|availablebeds|bedsavailable|disponi|livres|libres|frei/;
const OVER_SEVERAL_DAYS =
  /(last|past|ultimos)\d+(d|giorni)|(7|14)(days?|dias|tage?|d$)|^7t(?!o)|biweekly/;
const IN_HOSPITAL = /hospital|^hosp|hosp$|ospedalizzati|internados|inpatient/;
const OCCUPANCY =
  /occup|o[ck]upad|belegt|current|atual|actual|aktuell|patients|pacientes|inbed|convalescent|isolamentodomiciliare|quarant|beds|leitos|camas/;

const CUMULATIVE =
  /[ac]?cumul\w*?(ad[oa]s?|ative|ated|ativ[oi])|a?cumul|acum|kumul(iert|ativ)?|^(wk|day)?cum|cum$|todate|lastavailable/;
const WEEKLY = /weekly|semana(l|is|les)|settimanal[ei]|wochentlich|^wkinc|perweek|porsemana/;
const DAILY = /daily|diari[oa]s?|po?e?rd(ia|ay)|dodia|giornalier[ie]|taglich|protag|24h|today|hoje/;
const NEW =
  /new|nov[oa]s|nuev[oa]s|nuov[ie]|neue?|increase|increment[oa]?|incident|^inc(?=case|death|hosp)/;
const TOTAL = /tota(le|les|is|l)|^tot(?=case|death)|(ins)?gesamt/;
const FILLER = /^(de|di|da|do|of|the|number|numero|num|n|anzahl|count|covid|19|reported)$/;

/** Headings of major publishers that say something other than what they hold. */
const MISNOMERS = new Map<string, [Measure | null, SeriesKind]>([
  ["totalepositivi", ["active", "occupancy"]],
  ["variazionetotalepositivi", [null, "daily"]],
  ["nuoviattualmentepositivi", [null, "daily"]],
  ["recuperadosnovos", ["recovered", "cumulative"]],
  ["emacompanhamentonovos", ["active", "occupancy"]],
]);

export function meaningOf(heading: string): Meaning {
  const says = phraseTest(heading);
  const misnomer = MISNOMERS.get(squash(heading));
  if (misnomer) return { measure: misnomer[0], kind: misnomer[1], counts: true, rank: 0 };
  const isWindow = says(OVER_SEVERAL_DAYS) && !says(/28days/);
  if (says(RATE) || hasWord(heading, RATE_WORDS) || isWindow) {
    return { measure: null, kind: "index", counts: false, rank: 0 };
  }
  if (says(CAPACITY)) return { measure: null, kind: "occupancy", counts: true, rank: 0 };
  const named = namedMeasure(heading, says);
  const { measure, kind } = says(OTHER_COUNTS)
    ? { measure: null, kind: countingOf(says) ?? (says(OCCUPANCY) ? "occupancy" : null) }
    : classify(named, says);
  const counts = named !== null || kind !== null || says(OTHER_COUNTS);
  return { measure, kind, counts, rank: unexplainedLetters(heading) };
}

function namedMeasure(heading: string, says: PhraseTest): Measure | null {
  const short = SHORT_WORDS.find(([, word]) => hasWord(heading, word));
  const stem = MEASURE_STEMS.find(([, pattern]) => says(pattern));
  if (stem?.[0] === "deaths") return "deaths";
  return (short ?? stem)?.[0] ?? null;
}

function countingOf(says: PhraseTest): Meaning["kind"] {
  if (says(CUMULATIVE)) return "cumulative";
  if (says(WEEKLY)) return "weekly";
  if (says(DAILY)) return "daily";
  if (says(NEW)) return "new";
  return says(TOTAL) ? "total" : null;
}

function classify(named: Measure | null, says: PhraseTest): Pick<Meaning, "measure" | "kind"> {
  const kind = countingOf(says);
  const isFlow = kind !== null && kind !== "total";
  if (named === "icu" || named === "ward" || named === "active") {
    // Those who enter a bed are not those who are in one.
    const enters = says(/admi[st]|ingres(os|si)|internacoes|aufnahme|^num(?!er|ber)/);
    if (enters || (isFlow && !says(OCCUPANCY))) return { measure: null, kind };
    return { measure: named, kind: kind === "cumulative" ? kind : "occupancy" };
  }
  if ((named === null || named === "cases") && says(IN_HOSPITAL)) {
    // Everyone in hospital includes those in intensive care, so it is not the ward's count.
    if (isFlow && !says(OCCUPANCY)) return { measure: "admissions", kind };
    return { measure: null, kind: says(/^num(?!er|ber)/) ? null : "occupancy" };
  }
  if (named === "cases" && says(/current|aktuell|atuais|actuales/)) {
    return { measure: "active", kind: "occupancy" };
  }
  if (named === null && !isFlow && says(OCCUPANCY)) return { measure: null, kind: "occupancy" };
  return { measure: named, kind };
}

function unexplainedLetters(heading: string): number {
  const text = wordsOf(heading)
    .filter((word) => !FILLER.test(word))
    .join("");
  const explained = [
    ...MEASURE_STEMS.map(([, stem]) => stem),
    CUMULATIVE,
    WEEKLY,
    DAILY,
    NEW,
    TOTAL,
  ];
  return explained.reduce((rest, pattern) => rest.replace(pattern, ""), text).length;
}
