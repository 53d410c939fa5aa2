export type SearchParams = Record<string, string | string[] | undefined>;

/** What Next passes to a page, given the names of its path's parameters. */
export interface RouteProps<Name extends string = never> {
  params: Promise<Record<Name, string>>;
  searchParams: Promise<SearchParams>;
}
