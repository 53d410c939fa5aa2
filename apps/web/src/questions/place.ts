interface Team {
  id: string;
  name: string;
}

/** Where a report's questions are, and so how a reader can make a scenario of an answer. */
export interface Place {
  /** The page to come back to after signing in. */
  path: string;
  report: { comparisonId: string } | { slug: string; version: number };
  /** Set when the reader may edit the live comparison. */
  editsIn?: string;
  /** The teams that the reader may fork into, or null for a stranger. */
  teams: Team[] | null;
}

/** A report's path is `/comparisons/<id>` or `/p/<slug>/v/<number>`. */
export function reportAt(path: string): Place["report"] {
  const [, root, name = "", , number] = path.split("/").map(decodeURIComponent);
  return root === "p" ? { slug: name, version: Number(number) } : { comparisonId: name };
}
