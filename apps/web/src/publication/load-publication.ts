import "server-only";
import { cache } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import type { Reading } from "#report/reading.ts";
import { ReportFields } from "#report/report.ts";
import { publishedSource } from "#report/source.ts";
import { startReading } from "#report/start-reading.ts";

const PublicationPage = graphql(
  `
    query PublicationPage($slug: String!, $number: Int, $locale: String) {
      me {
        id
      }
      teams {
        id
        name
        myRole
      }
      publication(slug: $slug) {
        slug
        listed
        withdrawal
        latestVersion
        canEdit
        team {
          name
        }
        comparison {
          id
        }
        versions {
          number
          path
          heading(locale: $locale) {
            title
          }
          publishedAt
        }
        version(number: $number) {
          number
          path
          authors
          publishedAt
          checksum
          report(locale: $locale) {
            ...ReportFields
          }
        }
      }
    }
  `,
  [ReportFields],
);

type Answer = ResultOf<typeof PublicationPage>;
export type Publication = NonNullable<Answer["publication"]>;
export type Version = NonNullable<Publication["version"]>;

export interface Published {
  publication: Publication;
  /** The teams that the visitor may fork into, or null for a stranger. */
  teams: Answer["teams"] | null;
  /** Absent when the page is withdrawn and the visitor is not of its team. */
  reading?: Reading;
}

/** The latest version without a number. Undefined when the address leads nowhere. */
export const loadPublication = cache(
  async (slug: string, number?: string): Promise<Published | undefined> => {
    if (number !== undefined && !/^[1-9]\d{0,8}$/.test(number)) return undefined;
    const variables = { slug, number: number ? Number(number) : null, locale: await getLocale() };
    const { data, error } = await tryQuery(PublicationPage, variables);
    if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
    if (!data?.publication) return undefined;

    const { publication } = data;
    const { version } = publication;
    const teams = data.me && data.teams.filter(({ myRole }) => myRole !== "VIEWER");
    if (!version) return publication.withdrawal === null ? undefined : { publication, teams };
    const reading = await startReading({
      report: version.report,
      source: publishedSource(publication.slug, version.number),
      path: number ? version.path : `/p/${publication.slug}`,
      embedPath: `/embed/${publication.slug}/v/${version.number}`,
    });
    return { publication, teams, reading };
  },
);
