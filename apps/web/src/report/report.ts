import { FitWarningsFields } from "#fits/warnings/fit-warnings.tsx";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { EstimatesFields } from "./estimates/fields.ts";
import { OverlayFields } from "./projections/fields.ts";

export const ReportFields = graphql(
  `
    fragment ReportFields on Report {
      title
      description
      text
      path
      engineVersion
      canRedraw
      charts {
        output
        title
        scale
        period
        quantity
      }
      occupancyBands {
        capacity
        above
        label
      }
      outputs {
        name
        label
        meaning
        unit
        kind
      }
      warnings {
        code
        message
        scenario {
          name
          region {
            name
          }
        }
      }
      differingAssumptions {
        subject
        name
        texts
        numbers
      }
      projections {
        name
        source
        credit
        licence
      }
      downloads {
        format
        path
      }
      scenarios {
        position
        name
        description
        start
        days
        region {
          id
          name
        }
        model {
          id
          name
          version
        }
        changes {
          parameter
          from
          until
          set
          scale
          rampDays
          trigger {
            output
            above
            releaseBelow
          }
        }
        uncertainty {
          parameters
          relative
          fromFit
          method
          draws
          seed
          distributions {
            parameter
            kind
            relative
            min
            mode
            max
            mean
            median
            sd
            sdLog
          }
        }
        switches {
          change
          on
          date
        }
        inputs {
          name
          source
        }
        observations {
          id
          name
          version
          source
          credit
          licence
          series {
            name
            description
          }
        }
        resolvedValues {
          name
          value
          meaning
          unit
          origin
          givenBy
          source
        }
        fitsInUse {
          parameters
        }
        ...FitWarningsFields
        definition {
          name
          description
          credit
          assumptions
          weaknesses
          compartments {
            name
            meaning
          }
          equations {
            tex
            text
          }
        }
      }
    }
  `,
  [FitWarningsFields],
);

export const ChartFields = graphql(
  `
    fragment ChartFields on Chart {
      output {
        name
        label
        meaning
        unit
        kind
        capacity
      }
      per100k
      onePerson
      ...OverlayFields
      estimates {
        ...EstimatesFields
      }
      curves {
        scenario {
          position
          name
          region {
            id
          }
        }
        dates
        values
        summary {
          peak
          peakDate
          stillRising
          final
          finalDate
        }
        difference {
          peak {
            absolute
            relative
          }
          peakDays
          final {
            absolute
            relative
          }
        }
        overflow {
          firstDayOver
          daysOver
          largestShortfall
          largestShortfallDate
        }
      }
      observed {
        ...ObservedFields
      }
      laterObserved @include(if: $later) {
        ...ObservedFields
      }
      capacities {
        region {
          id
          name
        }
        dates
        beds
      }
    }

    fragment ObservedFields on Observed {
      dates
      values
      region {
        id
        name
      }
      dataset {
        name
        source
        credit
      }
    }
  `,
  [EstimatesFields, OverlayFields],
);

export type Report = ResultOf<typeof ReportFields>;
export type Scenario = Report["scenarios"][number];
export type Change = Scenario["changes"][number];
export type Chart = ResultOf<typeof ChartFields>;
export type Curve = Chart["curves"][number];
export type Observed = Chart["observed"][number];
