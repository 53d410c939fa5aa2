import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const FitSettingsFields = graphql(`
  fragment FitSettingsFields on FitSettings {
    start
    dataEnd
    objective
    method
    seed
    window {
      first
      last
    }
    parameters {
      name
      value
      source
      suggestedBounds
    }
    changes {
      parameter
      from
      until
      set
      scale
      rampDays
    }
    series {
      ...FitSeriesFields
    }
    free {
      name
      lower
      upper
    }
    laterStages {
      series {
        ...FitSeriesFields
      }
      free {
        name
        lower
        upper
      }
    }
  }

  fragment FitSeriesFields on FitSeries {
    output
    series
    observedName
    derive
    weight
  }
`);

export type FitSettings = ResultOf<typeof FitSettingsFields>;

export function freeNames({ free, laterStages }: FitSettings): string[] {
  return [...free, ...laterStages.flatMap((stage) => stage.free)].map(({ name }) => name);
}
