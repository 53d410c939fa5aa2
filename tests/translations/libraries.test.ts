import { parseModel } from "@cenario/model";
import { expect, test } from "vitest";
import { z } from "zod";
import { toPortuguese } from "../../apps/web/src/translation/pt-BR/index.ts";

// The libraries' words are in no source of ours, so they are provoked.

test.each([
  [z.number().max(1500), 2000, "Deve ser um número até 1.500."],
  [z.number().gt(0.5), 0, "Deve ser um número maior que 0,5."],
  [z.int(), 1.5, "Deve ser um número inteiro."],
  [z.array(z.number()).min(2), [1], "O mínimo de itens é 2."],
  [z.string().max(3), "long", "O máximo de caracteres é 3."],
  [z.enum(["a", "b"]), "c", 'Deve ser um destes: "a"|"b".'],
  [z.strictObject({}), { extra: 1 }, 'Campo desconhecido: "extra".'],
])("zod's refusal %# reads in Portuguese", (schema, value, portuguese) => {
  expect(toPortuguese(schema.safeParse(value).error.issues[0].message)).toBe(portuguese);
});

function firstProblemOf(document) {
  try {
    parseModel(document);
  } catch (error) {
    return error.problems[0].message;
  }
}

test.each([
  ["a:\n\tb: 1", "a indentação não pode usar tabulações"],
  ["a: b: c", 'não pode haver dois pares "chave: valor" aninhados na mesma linha'],
  ["a: { b: 1\nc: 2", "falta fechar com }, ou a indentação é insuficiente"],
  ['a: "b', "falta fechar as aspas"],
  ["a:\n  b: 1\n c: 2", "todas as chaves de um bloco devem começar na mesma coluna"],
  ["a: 1\nb", "uma chave deve ser seguida de dois-pontos e de um valor"],
  ["a: @b", "um valor sem aspas não pode começar com @"],
])("yaml's refusal of %j reads in Portuguese", (document, cause) => {
  expect(toPortuguese(firstProblemOf(document))).toBe(`Isto não é YAML válido: ${cause}.`);
});
