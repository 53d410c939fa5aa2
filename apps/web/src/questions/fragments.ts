import { graphql } from "#graphql/graphql.ts";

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
          kind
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
