const LOOKS_LIKE_FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

/** A leading apostrophe keeps a spreadsheet from running text. Numbers never come here. */
export function guardFormula(text: string): string {
  return LOOKS_LIKE_FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && LOOKS_LIKE_FORMULA.test(text) ? text.slice(1) : text;
}
