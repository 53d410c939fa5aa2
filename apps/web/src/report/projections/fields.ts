import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const OverlayFields = graphql(`
  fragment OverlayFields on Chart {
    projections {
      projection {
        position
        name
        credit
        source
      }
      target
      statistic
      dates
      values
      quantiles {
        level
        values
      }
    }
    undrawnProjections {
      projection {
        name
      }
      reason
      view {
        output
        period
        quantity
      }
    }
  }
`);

export const ScoresFields = graphql(`
  fragment ScoresFields on Chart {
    scores {
      ...ScoreFields
    }
    laterScores {
      ...ScoreFields
    }
  }

  fragment ScoreFields on ChartScore {
    scenario {
      position
      name
    }
    projection {
      position
      name
    }
    target
    levels
    problem
    score {
      weightedIntervalScore
      byDate {
        date
      }
      coverage {
        width
        share
      }
    }
  }
`);

export type Projected = ResultOf<typeof OverlayFields>["projections"][number];
export type Undrawn = ResultOf<typeof OverlayFields>["undrawnProjections"][number];
export type Scores = ResultOf<typeof ScoresFields>;
export type Score = NonNullable<Scores["scores"]>[number];
