import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const QuestionFields = graphql(`
  fragment QuestionFields on AnsweredQuestion {
    position
    kind
    output
    limit
    probability
    problem
    levers {
      kind
      parameter
      change
      from
      keepLength
    }
    scenario {
      id
      position
      name
      start
      days
      changes {
        scale
      }
      definition {
        parameters {
          name
          meaning
        }
        outputs {
          name
          label
        }
      }
    }
    decision {
      verdict
      seek
      monotone
      failedValues
      ranges {
        from
        to
      }
      answer {
        value
        odds {
          failedDraws
        }
      }
      closest {
        value
        central {
          shortfall
        }
        odds {
          probability
        }
      }
      beyondHorizon {
        until
        pushedPast
        lastingValue
      }
      curve {
        ...SweepFields
      }
    }
    sweep {
      ...SweepFields
    }
  }

  fragment SweepFields on Sweep {
    axes {
      values
      spacing
    }
    limit {
      least
      most
      from
    }
    peak
    peakDate
    stillRising
    within
    probability
    failedDraws
    contour
  }
`);

export type Question = ResultOf<typeof QuestionFields>;
export type Lever = Question["levers"][number];
export type Decision = NonNullable<Question["decision"]>;

/** The schema can let a cell be null only by letting its row be, which none ever is. */
type WithWholeRows<Field> = Field extends (infer Row)[] ? NonNullable<Row>[] : Field;
type SweepFields = NonNullable<Question["sweep"]>;
export type Sweep = { [Name in keyof SweepFields]: WithWholeRows<SweepFields[Name]> };

/** What a question's chart draws. Null when it has no answer. */
export function sweepOf({ decision, sweep }: Question): Sweep | null {
  return (decision?.curve ?? sweep) as Sweep | null;
}
