/** Bounds the pairs of letters compared, among thousands of long names. */
const MAX_COMPARISONS = 200_000;

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const substitution = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, substitution);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length];
}

function closest(word: string, known: readonly string[]): string | null {
  let comparisons = 0;
  let best: string | null = null;
  let least = Math.floor((word.length + 1) / 3) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    comparisons += word.length * candidate.length;
    if (comparisons > MAX_COMPARISONS) break;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

const MOST_LISTED = 24;

/** A sentence that offers the known word nearest to `word`, or else lists them. */
export function suggest(word: string, known: readonly string[]): string {
  const nearest = closest(word, known);
  if (nearest !== null) return `Did you mean "${nearest}"?`;
  if (known.length === 0) return "There are none.";
  const more = known.length > MOST_LISTED ? ", …" : ".";
  return `Choose from ${known.slice(0, MOST_LISTED).join(", ")}${more}`;
}
