import "server-only";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { FitSettingsFields } from "../settings.ts";
import { BLANK, freeRowsOf, type Draft } from "./draft.ts";

/** The simplest model in the catalogue. */
const FIRST_MODEL = "sir";

const Beginnings = graphql(
  `
    query FitBeginnings($datasetId: ID!, $modelId: ID!, $fitId: ID!) {
      dataset(id: $datasetId) {
        id
        name
      }
      model(id: $modelId) {
        id
        name
      }
      fit(id: $fitId) {
        way
        model {
          id
          name
        }
        datasets {
          id
          name
        }
        settings {
          ...FitSettingsFields
        }
        choices {
          start
          budgetSeconds
          window {
            first
            last
            firstWaveOnly
          }
          backtest {
            days
            every
            cutOffs
          }
          weekly {
            from
            against {
              series
              dataset {
                id
                name
              }
            }
          }
        }
        inheritedFrom {
          id
          name
        }
        inputs {
          name
          scale
          series
          dataset {
            id
            name
          }
        }
      }
    }
  `,
  [FitSettingsFields],
);

type Fit = NonNullable<ResultOf<typeof Beginnings>["fit"]>;

function chosen(choices: NonNullable<Fit["choices"]>): Partial<Draft> {
  const { start, window, budgetSeconds, backtest, weekly } = choices;
  return {
    start: start ?? "",
    first: window.first ?? "",
    last: window.last ?? "",
    firstWaveOnly: window.firstWaveOnly ?? false,
    budgetSeconds,
    weeklyFrom: weekly?.from ?? "",
    against: weekly?.against ?? BLANK.against,
    daysAhead: backtest?.days ?? BLANK.daysAhead,
    every: backtest?.every ?? BLANK.every,
    cutOffs: backtest?.cutOffs ?? null,
  };
}

/** An earlier fit's choices, for the current versions of its model and data. */
function draftLike(fit: Fit): Draft {
  const { way, model, datasets, settings, inputs } = fit;
  const { start, window, dataEnd, series, objective, method, seed } = settings;
  const [dataset = null, ...otherRegions] = datasets;
  // Many regions each have dates of their own.
  const dates = way !== "REGIONS" && {
    start: start === window.first ? "" : start,
    first: window.first,
  };
  return {
    ...BLANK,
    ...{ way, model, dataset, otherRegions, series, inputs, objective, method, seed },
    ...dates,
    last: window.last === dataEnd ? "" : window.last,
    firstWaveOnly: false,
    ...(fit.choices && chosen(fit.choices)),
    parent: fit.inheritedFrom,
    laterSeries: settings.laterStages.flatMap((stage) => stage.series),
    free: freeRowsOf(settings),
    values: settings.parameters.filter(({ source }) => source === "GIVEN"),
    changes: settings.changes.map(({ set, scale, until, ...change }) => ({
      ...change,
      until: until ?? "",
      sets: set !== null,
      amount: set ?? scale,
    })),
  };
}

export async function firstDraft(
  ids: Partial<Record<"datasetId" | "modelId" | "fitId", string>>,
): Promise<Draft> {
  const { datasetId = "", modelId = FIRST_MODEL, fitId = "" } = ids;
  const { dataset, model, fit } = await query(Beginnings, { datasetId, modelId, fitId });
  return fit ? draftLike(fit) : { ...BLANK, dataset, model };
}
