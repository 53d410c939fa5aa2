// Results are drawn from these fragments alone, so any page that can query one can show it.
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { FitWarningFields } from "../fragments.ts";

const EstimateFields = graphql(`
  fragment EstimateFields on FitEstimate {
    name
    value
    bounds
    onBound
    interval
    determined
  }
`);

export const SingleFitFields = graphql(
  `
    fragment SingleFitFields on SingleFit {
      undetermined
      estimates {
        ...EstimateFields
      }
      warnings {
        ...FitWarningFields
      }
      curves {
        output
        comparedAs
        dates
        observed
        fitted
        residuals
        departure {
          date
          side
        }
        forecast {
          date
          observed
          predicted
          interval95
        }
      }
      stages {
        methods {
          method
          objectiveValue
          evaluations
          starts
          agreeingStarts
        }
      }
    }
  `,
  [EstimateFields, FitWarningFields],
);

export const WeeklyRefitsFields = graphql(
  `
    fragment WeeklyRefitsFields on WeeklyRefits {
      weeks {
        end
        failure
      }
      paths {
        parameter
        estimates {
          ...EstimateFields
        }
      }
      against {
        name
        values
      }
    }
  `,
  [EstimateFields],
);

export const RegionFitsFields = graphql(
  `
    fragment RegionFitsFields on RegionFits {
      rows {
        regionId
        name
        failure
        window {
          first
          last
        }
        estimates {
          ...EstimateFields
        }
        values {
          name
          value
          interval
          determined
        }
        peaks {
          output
          capacity
          value
          interval
          determined
          window
          dateInterval
          stillRising
        }
        warnings {
          ...FitWarningFields
        }
      }
    }
  `,
  [EstimateFields, FitWarningFields],
);

export const BacktestFields = graphql(`
  fragment BacktestFields on Backtest {
    byDaysAhead {
      output
      daysAhead
      forecasts
      absoluteError
      naiveAbsoluteError
      relativeError
      weightedIntervalScore
      coverage50
      coverage95
    }
    cutOffs {
      date
      failure
      predictions {
        output
        date
        daysAhead
        observed
        predicted
        naive
        interval95
      }
    }
  }
`);

export type Estimate = ResultOf<typeof EstimateFields>;
export type SingleFit = ResultOf<typeof SingleFitFields>;
export type WeeklyRefits = ResultOf<typeof WeeklyRefitsFields>;
export type RegionFits = ResultOf<typeof RegionFitsFields>;
export type Backtest = ResultOf<typeof BacktestFields>;
