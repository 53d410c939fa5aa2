/**
 * English templates, each with its translation, in named groups. Whole messages are in `message`.
 *
 * A blank is named for what may fill it: one of `blanks.ts`, such as `{number}`, or a template of
 * a group, such as `{reason}`. A digit tells two of a kind apart, as in `{number2}`.
 */
export type Catalogue = Record<string, Record<string, string>>;

export interface Template {
  /** The words around the blanks: one more than there are blanks, and some may be empty. */
  words: string[];
  blanks: { name: string; kind: string }[];
}

const BLANK = /\{([a-z]+\d?)\}/i;

export function parseTemplate(text: string): Template {
  const pieces = text.split(BLANK);
  const names = pieces.filter((_, at) => at % 2 === 1);
  return {
    words: pieces.filter((_, at) => at % 2 === 0),
    blanks: names.map((name) => ({ name, kind: name.replace(/\d$/, "") })),
  };
}

export function fill({ words, blanks }: Template, valueOf: (name: string) => string): string {
  return words[0] + blanks.map(({ name }, at) => valueOf(name) + words[at + 1]).join("");
}

export function merge(...parts: Catalogue[]): Catalogue {
  const whole: Catalogue = {};
  for (const [group, entries] of parts.flatMap((part) => Object.entries(part)))
    whole[group] = { ...whole[group], ...entries };
  return whole;
}
