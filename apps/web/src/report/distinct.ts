/** The first of each, in order. Entries are alike when their keys are the same as JSON. */
export function distinct<Entry>(
  entries: Entry[],
  keyOf = (entry: Entry): unknown => entry,
): Entry[] {
  const seen = new Set<string>();
  return entries.filter((entry) => {
    const key = JSON.stringify(keyOf(entry));
    return !seen.has(key) && seen.add(key);
  });
}
