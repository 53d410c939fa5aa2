import { graphql, type ResultOf } from "#graphql/graphql.ts";

export const EstimatesFields = graphql(`
  fragment EstimatesFields on ChartEstimates {
    finding {
      scenario {
        position
        name
      }
      figure
      date
      atHorizon
      direction
      value {
        ...EstimateFields
      }
      change {
        absolute {
          ...EstimateFields
        }
      }
    }
    curves {
      scenario {
        position
        name
      }
      dates
      band {
        ...BandFields
      }
      figures {
        final {
          central
          spread {
            lower
            median
            upper
            mean
            sd
          }
        }
        peak {
          ...EstimateFields
        }
        peakDate {
          spread {
            lower
            upper
          }
        }
        peakAtHorizon {
          probability
        }
      }
      densities {
        date
        from
        to
        heights
      }
      draws {
        method
        count
        seed
        offCentre
        failed {
          count
          reasons {
            reason
            date
          }
        }
        chaos {
          handover
          order
          error
          poor {
            output
            from
            to
          }
        }
      }
      risk {
        probability
        from
        probabilityByDay
        firstDayOver {
          lower
          upper
        }
        daysOver {
          lower
          upper
        }
        largestShortfall {
          lower
          upper
        }
      }
      beats {
        rival {
          position
        }
        lower {
          probability
        }
      }
      difference {
        dates
        values
        band {
          ...BandFields
        }
        final {
          absolute {
            ...EstimateFields
          }
        }
        peak {
          absolute {
            ...EstimateFields
          }
        }
        peakDays {
          ...EstimateFields
        }
        casesAverted {
          ...AvertedFields
        }
        deathsAverted {
          ...AvertedFields
        }
      }
    }
  }

  fragment EstimateFields on Estimate {
    central
    spread {
      lower
      upper
    }
  }

  fragment BandFields on Band {
    quantiles {
      level
      values
    }
  }

  fragment AvertedFields on Averted {
    output {
      label
    }
    date
    count {
      ...EstimateFields
    }
  }
`);

export const SensitivityFields = graphql(`
  fragment SensitivityFields on ChartSensitivity {
    position
    correlated
    failedRows
    figures {
      figure
      indices {
        parameters
        first
        total
      }
    }
  }
`);

export type Estimates = ResultOf<typeof EstimatesFields>;
export type CurveEstimates = Estimates["curves"][number];
export type Estimate = CurveEstimates["figures"]["peak"];
export type Sensitivity = ResultOf<typeof SensitivityFields>;
