import "server-only";
import { parseModel, translateModel } from "@cenario/model";
import type { Measure } from "@cenario/model/observations";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import type { Locale } from "#i18n/locale.ts";
import type { Fit, InheritedValue, Observations, Setting } from "../draft/draft.ts";
import { ChangeFields, changeOf, engineWord } from "./course.ts";

export const FitFields = graphql(
  `
    fragment EditedFit on FitOrigin {
      start
      lastObserved
      inputs
      undetermined
      changes {
        ...EditedChange
      }
      draws {
        parameters
        rows
        best
      }
    }
  `,
  [ChangeFields],
);

export const SeriesFields = graphql(`
  fragment DrawnSeries on ObservedSeries {
    name
    kind
    measure
    dates
    values
  }
`);

export interface Sources {
  document: string;
  values: InheritedValue[];
  /** Behind the values, the nearest first. */
  fits: ResultOf<typeof FitFields>[];
  region: {
    name: string;
    population: number | null;
    wardBeds: Setting["beds"]["ward"];
    icuBeds: Setting["beds"]["icu"];
  };
  datasets: Observations[];
}

export function observationsOf(
  { id, name }: { id: string; name: string },
  all: ResultOf<typeof SeriesFields>[],
): Observations {
  const series = all.flatMap(({ kind, measure, ...rest }): Observations["series"] =>
    measure ? [{ ...rest, kind: engineWord(kind), measure: engineWord<Measure>(measure) }] : [],
  );
  return { id, name, series };
}

function fitOf(fits: Sources["fits"]): Fit | null {
  const nearest = fits.at(0);
  if (!nearest) return null;
  const undetermined = fits
    .flatMap((fit) => fit.undetermined)
    .filter((name) =>
      fits.find(({ draws }) => draws.parameters.includes(name))?.undetermined.includes(name),
    );
  const draws = nearest.draws.rows.length > 0 ? nearest.draws : null;
  const fitted = fits.flatMap((fit) => fit.draws.parameters);
  return { ...nearest, changes: nearest.changes.map(changeOf), fitted, undetermined, draws };
}

export function settingOf(sources: Sources, locale: Locale): Setting {
  const { document, values, region, datasets } = sources;
  const model = translateModel(parseModel(document), locale);
  // As in the API, the region's population stands in for the model's default and for nothing else.
  const inherited = values.map((each): InheritedValue =>
    each.name === model.population && each.origin === "DEFAULT" && region.population !== null
      ? { name: each.name, value: region.population, origin: "REGION", givenBy: region.name }
      : each,
  );
  const beds = { ward: region.wardBeds, icu: region.icuBeds };
  return { document, model, inherited, beds, datasets, fit: fitOf(sources.fits) };
}
