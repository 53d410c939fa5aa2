import "server-only";
import { cache } from "react";
import { errorMessage, hasErrorCode } from "#graphql/errors.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import type { Reading } from "./reading.ts";
import { ReportFields } from "./report.ts";
import { liveSource } from "./source.ts";
import { startReading } from "./start-reading.ts";

const ComparisonPage = graphql(
  `
    query ComparisonPage($id: ID!, $locale: String) {
      comparison(id: $id) {
        id
        name
        description
        visibility
        canEdit
        team {
          name
        }
        publications {
          slug
          withdrawal
        }
        report(locale: $locale) {
          ...ReportFields
        }
      }
    }
  `,
  [ReportFields],
);

interface Live {
  comparison: NonNullable<ResultOf<typeof ComparisonPage>["comparison"]>;
  reading?: Reading;
  /** Why there is no reading, such as a scenario that cannot run. */
  problem?: string;
}

export const loadComparison = cache(async (id: string): Promise<Live | undefined> => {
  const { data, error } = await tryQuery(ComparisonPage, { id, locale: await getLocale() });
  const comparison = data?.comparison;
  if (!comparison) {
    if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
    return undefined;
  }
  const { report } = comparison;
  if (!report) return { comparison, problem: error && errorMessage(error) };
  return {
    comparison,
    reading: await startReading({
      report,
      source: liveSource(id),
      path: report.path,
      editableId: comparison.canEdit ? id : undefined,
    }),
  };
});
