/** A Prisma condition: the text holds `search`, whose % and _ are no wildcards. */
export function containing(search: string): { contains: string; mode: "insensitive" } {
  return { contains: search.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}

/** So that "sao paulo" finds São Paulo. */
export function folded(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}

export function searchTextOf({ name, description }: { name: string; description: string }): string {
  return folded(`${name}\n${description}`);
}

/** The first ten words of a search, folded. */
export function searchWords(search: string): string[] {
  return search.split(/\s+/).filter(Boolean).slice(0, 10).map(folded);
}
