const LONGEST = 200;

/** For a name put together from a file's words, which may be too long for an item. */
export function fittedName(text: string): string {
  if (text.length <= LONGEST) return text;
  return `${text.slice(0, LONGEST - 1).replace(/\p{Surrogate}$/u, "")}…`;
}
