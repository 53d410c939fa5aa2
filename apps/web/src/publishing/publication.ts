import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const PublicationRow = graphql(`
  fragment PublicationRow on Publication {
    slug
    listed
    withdrawal
    canEdit
    version {
      number
      heading(locale: $locale) {
        title
      }
      authors
      checksum
      publishedAt
    }
  }
`);

export type Publication = ResultOf<typeof PublicationRow>;

export function manageHref({ slug }: { slug: string }): string {
  return `/publications/${encodeURIComponent(slug)}`;
}
