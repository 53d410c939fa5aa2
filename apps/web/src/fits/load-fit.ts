import "server-only";
import { notFound } from "next/navigation";
import { cache } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getLocale } from "#i18n/server.ts";
import { hrefOf } from "#workspace/href-of.ts";
import { requireSession } from "#workspace/session.ts";
import { FitTermsFields } from "./fragments.ts";
import {
  BacktestFields,
  RegionFitsFields,
  SingleFitFields,
  WeeklyRefitsFields,
} from "./results/fragments.ts";
import { FitSettingsFields } from "./settings.ts";

const OneFit = graphql(
  `
    query OneFit($id: ID!, $locale: String) {
      fit(id: $id) {
        id
        name
        way
        job {
          state
          team {
            myRole
          }
        }
        model {
          id
          name
          version
        }
        datasets {
          id
          name
          version
          regionId
        }
        parameterSet {
          id
        }
        definition(locale: $locale) {
          ...FitTerms
        }
        settings {
          ...FitSettingsFields
        }
        result {
          __typename
          ...SingleFitFields
          ...WeeklyRefitsFields
          ...RegionFitsFields
          ...BacktestFields
        }
      }
    }
  `,
  [
    FitTermsFields,
    FitSettingsFields,
    SingleFitFields,
    WeeklyRefitsFields,
    RegionFitsFields,
    BacktestFields,
  ],
);

export type Fit = NonNullable<ResultOf<typeof OneFit>["fit"]>;

export const loadFit = cache(async (id: string): Promise<Fit> => {
  await requireSession(hrefOf({ kind: "FIT", id }));
  return (await query(OneFit, { id, locale: await getLocale() })).fit ?? notFound();
});
