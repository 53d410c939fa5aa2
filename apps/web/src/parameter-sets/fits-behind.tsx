import type { ReactNode } from "react";
import { FitTermsFields, FitWarningFields } from "#fits/fragments.ts";
import { WarningList } from "#fits/warnings/warning-list.tsx";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getFormat, getLocale } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { messages } from "./messages.ts";

const FitsOfSet = graphql(
  `
    query FitsOfSet($id: ID!, $locale: String) {
      parameterSet(id: $id) {
        origin
        canEdit
        team {
          id
        }
        modelVersion {
          definition(locale: $locale) {
            ...FitTerms
          }
        }
        fitsInUse {
          parameters
          fit {
            datasetName
            lastObserved
          }
          warnings {
            ...FitWarningFields
          }
        }
      }
    }
  `,
  [FitTermsFields, FitWarningFields],
);

const NewestFits = graphql(`
  query NewestFits($teamId: ID!) {
    fits(teamId: $teamId, first: 50) {
      nodes {
        id
        parameterSet {
          id
        }
      }
    }
  }
`);

/** A set outlives its fit and holds no reference to it, so the fit is sought among the newest. */
async function fitThatMade(setId: string, teamId: string): Promise<string | undefined> {
  const { fits } = await query(NewestFits, { teamId });
  return fits.nodes.find(({ parameterSet }) => parameterSet?.id === setId)?.id;
}

/** The fits that a set's values come from, inherited ones too, each with its warnings. */
export async function FitsBehind({ id }: { id: string }): Promise<ReactNode> {
  const [locale, format] = await Promise.all([getLocale(), getFormat()]);
  const set = (await query(FitsOfSet, { id, locale })).parameterSet;
  if (!set) return null;
  const t = messages[locale];
  const fitId = set.origin === "FIT" && set.canEdit && (await fitThatMade(id, set.team.id));
  return (
    <>
      {set.fitsInUse.map(({ parameters, fit, warnings }, index) => (
        <Notice
          key={index}
          tone={warnings.length > 0 ? "warning" : "info"}
          title={t.fitted(format.list(parameters), fit.datasetName, format.date(fit.lastObserved))}
        >
          <WarningList warnings={warnings} terms={set.modelVersion.definition} locale={locale} />
        </Notice>
      ))}
      {fitId && (
        <p>
          <Link href={hrefOf({ kind: "FIT", id: fitId })}>{t.seeFit}</Link>
        </p>
      )}
    </>
  );
}
