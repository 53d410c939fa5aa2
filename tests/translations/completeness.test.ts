import fs from "node:fs";
import path from "node:path";
import { MEASURES, SERIES_KINDS } from "@cenario/model/observations";
import { expect, test } from "vitest";
import { fill, parseTemplate } from "../../apps/web/src/translation/catalogue.ts";
import { catalogue } from "../../apps/web/src/translation/pt-BR/index.ts";
import { BLANK, isProse, messagesIn } from "./source-messages.ts";
import { SOURCES, UNSEEN_FILES, UNSEEN_STRINGS } from "./unseen.ts";

const ROOT = path.join(import.meta.dirname, "../..");
const FOLDER = "apps/web/src/translation/pt-BR";

/** The catalogue's files that follow the sources, each with those that it is first for. */
const HOMES = {
  language: /^packages\/model\/src\/language\//,
  fits: /\/fits?\//,
  tables: /^packages\/tables\//,
  api: /^apps\/api\//,
  engine: /./,
};

const written = SOURCES.flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((file) => `${folder}/${file.replaceAll(path.sep, "/")}`),
)
  .filter((file) => file.endsWith(".ts") && !UNSEEN_FILES.some((unseen) => unseen.test(file)))
  .flatMap((file) =>
    messagesIn(fs.readFileSync(path.join(ROOT, file), "utf8")).map((one) => ({ ...one, file })),
  );
const templates = new Set(written.map(({ template }) => template));

const englishOf = (part) => Object.values<object>(part).flatMap((group) => Object.keys(group));
const blanked = (english) => fill(parseTemplate(english), () => BLANK);

function howToAdd({ template, file, line }) {
  const home = Object.keys(HOMES).find((name) => HOMES[name].test(file));
  let count = 0;
  const english = template.replaceAll(BLANK, () => `{text${++count > 1 ? count : ""}}`);
  return `${file}:${line} needs, in ${FOLDER}/${home}.ts:  ${JSON.stringify(english)}: "…",`;
}

test("every message of the engine, the table reader and the API has its Portuguese", () => {
  const known = new Set([...englishOf(catalogue).map(blanked), ...UNSEEN_STRINGS]);
  const missing = written.filter(({ template }) => !known.has(template)).map(howToAdd);
  const advice = `
Put a sentence under \`message\`, and a phrase or word in the group of the blank that it fills.
Change each {text} to the narrowest kind that fits: {number}, {date}, {name}, {quoted}, {index} or
{message}. If no page can show the string, list it in tests/translations/unseen.ts instead.`;
  expect(missing.length, `\n${missing.join("\n")}\n${advice}\n`).toBe(0);
});

test.each(Object.keys(HOMES))("%s.ts translates nothing that is no longer said", async (home) => {
  const { [home]: part } = await import(path.join(ROOT, FOLDER, `${home}.ts`));
  const unused = englishOf(part).filter(
    (english) => isProse(blanked(english)) && !templates.has(blanked(english)),
  );
  expect(unused, `Reword or remove these in ${FOLDER}/${home}.ts`).toEqual([]);
});

test("every string that is listed as unseen is still written", () => {
  expect(UNSEEN_STRINGS.filter((text) => !templates.has(text))).toEqual([]);
});

test("every kind and measure of a series has its word", () => {
  expect(Object.keys(catalogue.kind).sort()).toEqual([...SERIES_KINDS].sort());
  expect(Object.keys(catalogue.measure).sort()).toEqual([...MEASURES].sort());
});
