/** Where each kind of work is listed. A fit is no item, but it can use one. */
export const LIST_PATHS = {
  REGION: "/regions",
  DATASET: "/data",
  MODEL: "/models",
  PARAMETER_SET: "/parameter-sets",
  SCENARIO: "/scenarios",
  COMPARISON: "/comparisons",
  PROJECTION: "/data/projections",
  FIT: "/fits",
} as const;

export type ItemKind = Exclude<keyof typeof LIST_PATHS, "FIT">;

/** The address of an item's page. */
export function hrefOf({ kind, id }: { kind: keyof typeof LIST_PATHS; id: string }): string {
  return `${LIST_PATHS[kind]}/${encodeURIComponent(id)}`;
}

/** The address of the page that shows who changed what, and restores it. */
export function historyHref({ id }: { id: string }): string {
  return `/history/${encodeURIComponent(id)}`;
}

/** `path` with those of `params` that have a value. */
export function withParams(path: string, params: Record<string, string | undefined>): string {
  const given = Object.entries(params).filter((entry): entry is [string, string] => !!entry[1]);
  return given.length > 0 ? `${path}?${new URLSearchParams(given).toString()}` : path;
}

/** The sign-in page, which then leads back to `next`. */
export function signInHref(next: string): string {
  return withParams("/sign-in", { next });
}

/** The page of a team's members and invitations. */
export function teamHref({ id }: { id: string }): string {
  return `/teams/${encodeURIComponent(id)}`;
}
