import { expect, test, vi } from "vitest";
import { createTranslator } from "./translator.ts";

const translate = createTranslator(
  {
    message: {
      "It is {number}.": "É {number}.",
      "It ends on {date}.": "Termina em {date}.",
      "Row {index}: {message}": "Linha {index}: {message}",
      "{quoted} is empty.": "{quoted} está vazio.",
      "{name} gave {text} to {name2}.": "{name2} recebeu {text} de {name}.",
      "{text} a {text2} a {text3} a {text4} a {number}!": "{text}{text2}{text3}{text4}{number}",
      "It failed because {reason}.": "Falhou porque {reason}.",
      "Try again.": "Tente de novo.",
    },
    reason: { "it is {number} late": "atrasou {number}" },
  },
  "pt-BR",
);

test.each([
  ["1234567", "1.234.567"],
  ["2,000,000", "2.000.000"],
  ["0.125", "0,125"],
  ["-1.0000000000000002", "-1,0000000000000002"],
  ["1.5e-7", "1,5e-7"],
  ["Infinity", "∞"],
])("writes %s as %s, unrounded", (english, portuguese) => {
  expect(translate(`It is ${english}.`)).toBe(`É ${portuguese}.`);
});

test("writes a date as the pages do", () => {
  expect(translate("It ends on 2020-02-01.")).toBe("Termina em 1 fev 2020.");
});

test("follows messages into each other, across sentences and lines", () => {
  expect(translate("Row 1200: It failed because it is 0.5 late. Try again.\nIt is 2.")).toBe(
    "Linha 1200: Falhou porque atrasou 0,5. Tente de novo.\nÉ 2.",
  );
});

test("puts blanks in the translation's order", () => {
  expect(translate("S gave it all to I.")).toBe("I recebeu it all de S.");
});

test.each([
  '"1,234.5"',
  '"2020-02-01"',
  '"a. Try again. \\" b"',
  "“Copy of “It is 2.””",
  '"{quoted} $&"',
])("leaves a user's %s as it is", (quoted) => {
  expect(translate(`${quoted} is empty.`)).toBe(`${quoted} está vazio.`);
});

test.each([
  "Something new.",
  "It is late.",
  "It is 1,5.",
  "It ends on 2020-02-30.",
  "It failed because of something new.",
  "Row 2: Something new.",
  "Try again. Something new.",
  '"a" or "b" is empty.',
  "it is 2 late",
  "constructor",
  "",
])("leaves in English what it doesn't wholly know: %j", (english) => {
  expect(translate(english)).toBe(english);
});

test.each([
  ["many ways to be split", `${"x a ".repeat(1200)}!`],
  ["many sentences", `${"Try again. ".repeat(400)}No.`],
  ["deep nesting", `${"Row 1: ".repeat(700)}Try again.`],
  ["great length", `"${"x".repeat(1e6)}" is empty.`],
])("gives up on a text with %s", (_, hostile) => {
  // Each attempt cuts the text, so the cuts count the work.
  const cuts = vi.spyOn(String.prototype, "slice");
  const translated = translate(hostile);
  const work = cuts.mock.calls.length;
  cuts.mockRestore();
  expect(translated).toBe(hostile);
  expect(work).toBeLessThan(20_000);
});
