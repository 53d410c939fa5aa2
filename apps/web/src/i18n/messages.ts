import type { Locale } from "./locale.ts";

export type Dictionary<Messages> = Record<Locale, Messages>;

/**
 * A feature's texts, kept in a `messages.ts` beside it. English sets the shape, so a missing
 * translation is a type error. A text with blanks is a function of already formatted values.
 */
export function defineMessages<Messages>(
  dictionary: { en: Messages } & Record<Exclude<Locale, "en">, NoInfer<Messages>>,
): Dictionary<Messages> {
  return dictionary;
}
