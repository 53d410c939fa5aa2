const LONGEST = 600;

function plain(value: unknown): string {
  if (Array.isArray(value)) {
    return value.map(plain).join(value.some((each) => each instanceof Object) ? "\n" : ", ");
  }
  if (value instanceof Object) {
    const given = Object.entries(value).filter(([, each]) => each != null);
    return given.map(([key, each]) => `${key}: ${plain(each)}`).join(", ");
  }
  return typeof value === "string" ? value : JSON.stringify(value ?? null).replace("null", "");
}

/** Two values as text. Long ones are cut down to the stretch in which they first differ. */
export function describeChange(before: unknown, after: unknown): [string, string] {
  const [old, current] = [plain(before), plain(after)];
  let same = 0;
  while (same < old.length && old[same] === current[same]) same++;
  const start = same < LONGEST / 2 ? 0 : same - LONGEST / 4;
  const excerpt = (text: string): string =>
    (start > 0 ? "…" : "") +
    text.slice(start, start + LONGEST) +
    (text.length > start + LONGEST ? "…" : "");
  return [excerpt(old), excerpt(current)];
}
