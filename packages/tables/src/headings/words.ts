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
  const spaced = heading.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/%/g, " percent ");
  return fold(spaced).match(/\p{L}+|\d+/gu) ?? [];
}

/** The words run together, so that a heading matches whatever its case and punctuation. */
export function squash(heading: string): string {
  return wordsOf(heading).join("");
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
