import { describe, expect, test } from "vitest";
import { blanksFor } from "../blanks.ts";
import { fill, merge, parseTemplate } from "../catalogue.ts";
import { createTranslator } from "../translator.ts";
import { catalogue } from "./index.ts";

const namesIn = (template) => parseTemplate(template).blanks.map(({ name }) => name);
const entries = Object.values(catalogue).flatMap((group) => Object.entries(group));

test("a translation has exactly the blanks of its English, once each", () => {
  const unlike = entries.filter(
    ([english, translation]) =>
      [...new Set(namesIn(english))].sort().join() !== namesIn(translation).sort().join() ||
      namesIn(english).length !== namesIn(translation).length,
  );
  expect(unlike).toEqual([]);
});

test("every blank is of a known kind, and every group fills some blank", () => {
  const used = new Set(
    entries.flatMap(([english]) => parseTemplate(english).blanks.map(({ kind }) => kind)),
  );
  const known = [...Object.keys(blanksFor("pt-BR")), ...Object.keys(catalogue)];
  expect([...used].sort()).toEqual(known.sort());
});

test("no two blanks touch, which would leave open where one ends", () => {
  const touching = entries.filter(([english]) =>
    parseTemplate(english).words.slice(1, -1).includes(""),
  );
  expect(touching).toEqual([]);
});

/** English and Portuguese, and different for the second of a kind. */
const SAMPLES = {
  text: (n) => [`São João ${n}`, `São João ${n}`],
  name: (n) => [`beta${n}`, `beta${n}`],
  names: (n) => [`S${n}, I`, `S${n}, I`],
  quoted: (n) => [`"1.5 of ${n}"`, `"1.5 of ${n}"`],
  index: (n) => [`123${n}`, `123${n}`],
  number: (n) => [`123${n}.5`, `1.23${n},5`],
  date: (n) => [`2020-02-1${n}`, `1${n} fev 2020`],
  message: () => ["The file is empty.", "O arquivo está vazio."],
};

function sampleOf([english, translation]) {
  const values = {};
  for (const { name, kind } of parseTemplate(english).blanks) {
    // The last of a group is never one that refers to the group again.
    values[name] =
      SAMPLES[kind]?.(name.slice(kind.length) || 1) ??
      sampleOf(Object.entries(catalogue[kind]).at(-1));
  }
  return [english, translation].map((template, side) =>
    fill(parseTemplate(template), (name) => values[name][side]),
  );
}

describe("no template is taken for another", () => {
  test.each(Object.keys(catalogue))("in %s", (group) => {
    const translate = createTranslator(
      merge(catalogue, { message: { [`«{${group}}»`]: `{${group}}` } }),
      "pt-BR",
    );
    const samples = Object.entries(catalogue[group]).map(sampleOf);
    expect(samples.map(([english]) => [english, translate(`«${english}»`)])).toEqual(samples);
  });
});

/** These word a case of a more general template better than that one would. */
const SPECIAL_CASES =
  /^((above|scale|rampDays|free\.\{name\}) must be|(file|document|free): )|but it is missing|expected int,|bounds\. \{reason/;

test("no template is so loose that it would take in another message, were that one new", () => {
  const messages = Object.entries(catalogue.message);
  const takenIn = messages.flatMap((entry) => {
    if (SPECIAL_CASES.test(entry[0])) return [];
    const others = Object.fromEntries(messages.filter((other) => other !== entry));
    const [english, portuguese] = sampleOf(entry);
    const translated = createTranslator({ ...catalogue, message: others }, "pt-BR")(english);
    return [english, portuguese].includes(translated) ? [] : [[english, translated]];
  });
  expect(takenIn).toEqual([]);
});
