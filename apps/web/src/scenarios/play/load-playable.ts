import "server-only";
import { cache } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import type { Locale } from "#i18n/locale.ts";
import { getLocale } from "#i18n/server.ts";
import type { Draft, Setting } from "../draft/draft.ts";
import { ChangeFields, draftOf, UncertaintyFields } from "../stored/course.ts";
import { FitFields, observationsOf, SeriesFields, settingOf } from "../stored/setting.ts";

const PublishedScenario = graphql(
  `
    fragment PlayedScenario on ReportScenario {
      position
      name
      start
      days
      model {
        id
        document
      }
      region {
        id
        name
        population
        wardBeds {
          from
          beds
        }
        icuBeds {
          from
          beds
        }
      }
      resolvedValues {
        name
        value
        origin
        givenBy
      }
      parameterSets {
        name
        fit {
          ...EditedFit
        }
      }
      fitsInUse {
        parameterSetName
        fit {
          ...EditedFit
        }
      }
      changes {
        ...EditedChange
      }
      inputs {
        name
        source
        values
      }
      solver {
        method
        tolerance
        stepDays
      }
      uncertainty {
        ...EditedUncertainty
      }
      observations {
        id
        name
        series {
          ...DrawnSeries
        }
      }
    }
  `,
  [ChangeFields, UncertaintyFields, FitFields, SeriesFields],
);

const Playable = graphql(
  `
    query Playable($slug: String!, $number: Int!, $locale: String) {
      publication(slug: $slug) {
        withdrawal
        latestVersion
        team {
          name
        }
        version(number: $number) {
          number
          path
          report(locale: $locale) {
            title
            engineVersion
            charts {
              output
            }
            scenarios {
              ...PlayedScenario
            }
          }
        }
      }
    }
  `,
  [PublishedScenario],
);

export const loadPlayable = cache(
  async (slug: string, number: string): Promise<ResultOf<typeof Playable>["publication"]> => {
    if (!/^[1-9]\d{0,8}$/.test(number)) return null;
    const { data, error } = await tryQuery(Playable, {
      slug,
      number: Number(number),
      locale: await getLocale(),
    });
    if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
    return data?.publication ?? null;
  },
);

/** The published values are all inherited, so that Reset leads back to them. */
export function asPublished(
  scenario: ResultOf<typeof PublishedScenario>,
  locale: Locale,
): { setting: Setting; draft: Draft } {
  const {
    model,
    resolvedValues: values,
    parameterSets,
    fitsInUse,
    region,
    observations,
  } = scenario;
  // A fit whose values the scenario overrides is not in use, and an edited set has no `fit`.
  const fits = parameterSets.flatMap(
    ({ name, fit }) => fit ?? fitsInUse.find((each) => each.parameterSetName === name)?.fit ?? [],
  );
  const datasets = observations.map((each) => observationsOf(each, each.series));
  return {
    setting: settingOf({ document: model.document, values, fits, region, datasets }, locale),
    draft: draftOf(scenario, { parameters: [], datasetId: null }),
  };
}
