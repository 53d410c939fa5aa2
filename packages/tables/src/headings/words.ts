/** No heading needs more, and it bounds the work of matching one. */
const LETTERS_READ = 200;

/** Lower case and without accents, for comparing. */
export function fold(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The same for every way of typing one label. */
export function spellingKey(label: string): string {
  return fold(label).replace(/\.$/, "");
}

/** Splits `casosAcumulados`, `Total de casos` and `NEW_CASES` alike. */
export function wordsOf(heading: string): string[] {
  const spaced = heading
    .slice(0, LETTERS_READ)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/%/g, " percent ");
  return fold(spaced).match(/\p{L}+|\d+/gu) ?? [];
}

/** The words run together, so that a heading matches whatever its case and punctuation. */
export function squash(heading: string): string {
  return wordsOf(heading).join("");
}

export type PhraseTest = (pattern: RegExp) => boolean;

/**
 * Matches patterns against the words run together, so that CASOSNOVOS reads as casosNovos does.
 * A match that spans words must start with one: "altas acumuladas" has no "tasa".
 */
export function phraseTest(heading: string): PhraseTest {
  const words = wordsOf(heading);
  const text = words.join("");
  const wordAt = words.flatMap((word, at) => Array<number>(word.length).fill(at));
  return (pattern) =>
    pattern.test(text) &&
    [...text.matchAll(new RegExp(pattern, "g"))].some(
      ({ index, 0: match }) =>
        wordAt[index] !== wordAt[index - 1] || wordAt[index] === wordAt[index + match.length - 1],
    );
}

export function hasWord(heading: string, pattern: RegExp): boolean {
  return wordsOf(heading).some((word) => pattern.test(word));
}

/** A label that stands for all of a column's regions or groups together. */
export function isTotalLabel(text: string): boolean {
  return /^(00\+|(grand |sub)?tota(l|le|les|is|ls)( ge(ne)?rale?)?|all( ages| sexes| groups| persons)?|both( sexes)?|persons|overall|tod[oa]s( [ao]s \w+| l[ao]s \w+)?|ambos( sexos)?|tutt[ie]|(ins)?gesamt|alle|summe|soma)$/.test(
    fold(text).replace(/_/g, " ").replace(/:$/, ""),
  );
}
