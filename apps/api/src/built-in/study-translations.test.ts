import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readStudies } from "./study.ts";

const studies = readStudies(fileURLToPath(new URL("../../../../studies", import.meta.url)));

const TEXTS = {
  comparisons: ["name", "description", "text"],
  scenarios: ["name", "description"],
  parameterSets: ["name", "source"],
  regions: ["name"],
  fits: ["name"],
  observations: ["name"],
};
const SECTIONS = {
  scenarioIds: "scenarios",
  parameterSetId: "parameterSets",
  regionId: "regions",
  fitIds: "fits",
  datasetId: "observations",
};

/** The texts of a page with all of its parts, which a first start has yet to fetch and fit. */
function textsOf(study, section, id) {
  const entry = [study, ...studies].find((each) => each[section][id])?.[section][id];
  if (!entry) return textsOf(study, "fits", id);
  const within = (value) =>
    Object.entries(value).flatMap(([field, inner]) => {
      if (["label", "group", "note", "title"].includes(field)) return [inner];
      if (field === "against") return [inner.series, ...within(inner)];
      if (field === "parentId" && section === "parameterSets")
        return textsOf(study, section, inner);
      if (field in SECTIONS && section !== "observations")
        return [inner].flat().flatMap((name) => textsOf(study, SECTIONS[field], name));
      return typeof inner === "object" ? within(inner) : [];
    });
  return [...TEXTS[section].flatMap((field) => entry[field] ?? []), ...within(entry)];
}

const LANGUAGES = {
  en: {
    number: /\d+(,\d{3})*(\.\d+)?(e-\d+)?%?/,
    thousands: ",",
    words:
      "half two three four five six seven eight nine ten twelve January February March April May June July August September October November December",
  },
  "pt-BR": {
    number: /\d+(\.\d{3})*(,\d+)?(e-\d+)?%?/,
    thousands: ".",
    words:
      "metade dois|duas três quatro cinco seis sete oito nove dez doze janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
  },
};

/** A text's numbers, months, links and code, in order, and alike in every language. */
function figuresIn(text, locale) {
  const { number, thousands, words } = LANGUAGES[locale];
  const patterns = words.split(" ").map((word) => new RegExp(`^(${word})$`, "i"));
  const tokens = text
    .replace("Rio de Janeiro", "Rio")
    .match(new RegExp(`\\]\\(.*?\\)|\`.*?\`|${number.source}|\\p{L}+`, "gu"));
  return tokens.flatMap((token) => {
    if (/^\d/.test(token)) return token.replaceAll(thousands, "").replace(",", ".");
    if (/^\P{L}/u.test(token)) return token;
    return LANGUAGES.en.words.split(" ")[patterns.findIndex((each) => each.test(token))] ?? [];
  });
}

test.each([
  ["13,717 cases", "13,717 casos"],
  ["R0 of 1.86", "R0 de 1.86"],
  ["15% and 5%", "5% e 15%"],
  ["six weeks to 7 April", "sete semanas até 7 de abril"],
  ["28 March", "28 de maio"],
  ["[beds](/p/beds)", "[leitos](/p/leitos)"],
])("the check tells %s from %s", (english, portuguese) => {
  expect(figuresIn(portuguese, "pt-BR")).not.toEqual(figuresIn(english, "en"));
});

const pages = studies.flatMap((study) => Object.keys(study.comparisons).map((id) => [id, study]));

describe.each(pages)("%s in Portuguese", (id, study) => {
  const { texts } = study.comparisons[id].translations.find(({ locale }) => locale === "pt-BR");

  test("has every text", () => {
    const originals = texts.map(({ original }) => original);
    expect(textsOf(study, "comparisons", id).filter((text) => !originals.includes(text))).toEqual(
      [],
    );
  });

  test("has the figures of the English, written the Brazilian way", () => {
    for (const { original, translated } of texts)
      expect(figuresIn(translated, "pt-BR"), translated).toEqual(figuresIn(original, "en"));
  });
});
