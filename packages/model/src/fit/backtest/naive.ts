import type { Target, Term } from "../problem/targets.ts";

/**
 * A forecast that needs no model. New counts go on at their rate of the last week, a total goes on
 * rising at that rate, and anything else stays at its last value.
 */
export function naiveForecast({ comparedAs, terms, later }: Target): number[] {
  const last = terms[terms.length - 1];
  if (comparedAs === "level") return later.map(() => last.observed);
  if (comparedAs === "new") {
    const week = terms.filter(({ day }) => day > last.day - 7);
    const rate = sumOf(week, ({ observed }) => observed) / sumOf(week, spanOf);
    return later.map((term) => rate * spanOf(term));
  }
  const earlier = terms.findLast(({ day }) => day <= last.day - 7) ?? terms[0];
  const rate = (last.observed - earlier.observed) / (last.day - earlier.day || 1);
  return later.map(({ day }) => last.observed + rate * (day - last.day));
}

function spanOf({ day, since }: Term): number {
  return day - (since ?? day - 1);
}

function sumOf(terms: Term[], part: (term: Term) => number): number {
  return terms.reduce((sum, term) => sum + part(term), 0);
}
