import { FormulaError, type Span } from "./syntax.ts";

export interface Token extends Span {
  kind: "number" | "name" | "symbol" | "end";
  text: string;
}

const TOKEN =
  /(?<number>(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)|(?<name>[\p{L}_][\p{L}\d_]*)|(?<symbol>[<>=!]=|\*\*|&&|\|\||\S)/gu;
const SYMBOLS = new Set("+ - * / ^ ( ) , < <= > >= == !=".split(" "));
export const KEYWORDS = new Set(["and", "or", "not"]);

/** What people bring from other languages, and from typeset papers. */
const REPLACEMENTS = new Map(
  Object.entries({
    "**": "^",
    "&&": "and",
    "&": "and",
    "||": "or",
    "|": "or",
    "!": "not",
    "=": "==",
    "?": "if(condition, then, otherwise)",
    "[": "(",
    "]": ")",
    ";": ",",
    "×": "*",
    "·": "*",
    "−": "-",
    "≤": "<=",
    "≥": ">=",
  }),
);

export function tokenize(formula: string): Token[] {
  const tokens = [...formula.matchAll(TOKEN)].map((match): Token => {
    const text = match[0];
    const span = { start: match.index, end: match.index + text.length };
    if (match.groups?.number) return { kind: "number", text, ...span };
    if (match.groups?.name) return { kind: KEYWORDS.has(text) ? "symbol" : "name", text, ...span };
    if (SYMBOLS.has(text)) return { kind: "symbol", text, ...span };
    const replacement = REPLACEMENTS.get(text);
    const suggestion = replacement ? `Write "${replacement}".` : "Remove it.";
    throw new FormulaError(`"${text}" has no meaning in a formula.`, span, suggestion);
  });
  const end = formula.trimEnd().length;
  return [...tokens, { kind: "end", text: "", start: Math.max(0, end - 1), end }];
}
