/** A Prisma condition: the text holds `search`, whose % and _ are no wildcards. */
export function containing(search: string): { contains: string; mode: "insensitive" } {
  return { contains: search.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
