// A translation is found by the text that it translates. So it follows that text through forks and
// new orders, and once the text is edited, readers get the new original and never the old figures.
import { LANGUAGE_TAG, translationFor } from "@cenario/model";
import { z } from "zod";
import * as valid from "../validation.ts";

const LANGUAGES_PER_COMPARISON = 12;
const TEXTS_PER_LANGUAGE = 2_000;

const wording = valid.text(100_000).trim().min(1, "Can't be empty.");

const translation = z.object({
  locale: valid.text(40).regex(LANGUAGE_TAG, "Is not a language tag, such as es or pt-BR."),
  texts: z
    .array(z.object({ original: wording, translated: wording }))
    .max(TEXTS_PER_LANGUAGE, `Is over the limit textsPerLanguage, which is ${TEXTS_PER_LANGUAGE}.`)
    .superRefine(valid.distinct(({ original }) => original)),
});

export const translations = z
  .array(translation)
  .max(
    LANGUAGES_PER_COMPARISON,
    `Is over the limit languagesPerComparison, which is ${LANGUAGES_PER_COMPARISON}.`,
  )
  .superRefine(valid.distinct(({ locale }) => locale.toLowerCase()))
  .default([]);

export type Translation = z.infer<typeof translation>;

/** Gives a text in `locale`, or undefined if it has no translation. */
export function translatorInto(
  all: Translation[],
  locale?: string | null,
): (original: string) => string | undefined {
  const texts = (locale ? translationFor(all, locale)?.texts : undefined) ?? [];
  const byOriginal = new Map(texts.map(({ original, translated }) => [original, translated]));
  return (original) => byOriginal.get(original.trim());
}

export function translationsOf(originals: string[], all: Translation[]): Translation[] {
  const wanted = new Set(originals.map((original) => original.trim()));
  return all
    .map(({ locale, texts }) => ({
      locale,
      texts: texts.filter(({ original }) => wanted.has(original)),
    }))
    .filter(({ texts }) => texts.length > 0);
}

export interface Heading {
  title: string;
  description: string;
}

export function headingIn(
  { title, description, translations: all }: Heading & { translations: Translation[] },
  locale: string | null,
): Heading {
  const translate = translatorInto(all, locale);
  return { title: translate(title) ?? title, description: translate(description) ?? description };
}
