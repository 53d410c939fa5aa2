import { expect, test } from "vitest";
import { negotiateLocale } from "./locale.ts";

test.each([
  [null, "en"],
  ["pt-PT", "pt-BR"],
  ["de, pt;q=0.8, en;q=0.5", "pt-BR"],
  ["pt;q=0.2, en-GB", "en"],
  ["pt;q=0", "en"],
  [";;,q=", "en"],
])("Accept-Language %s gives %s", (header, locale) => {
  expect(negotiateLocale(header)).toBe(locale);
});
