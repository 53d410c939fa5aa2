import { graphql, type ResultOf } from "#graphql/graphql.ts";
import type { ShownFit } from "./shown-fit.ts";

const ComparedFields = graphql(`
  fragment ComparedFields on Scenario {
    id
    name
    start
    days
    canEdit
    team {
      id
    }
    region {
      name
    }
    parameterSet {
      modelVersion {
        definition(locale: $locale) {
          name
          parameters {
            name
          }
          outputs {
            name
            label
            kind
          }
        }
      }
    }
  }
`);

export const ComparedById = graphql(
  `
    query ComparedById($id: ID!, $locale: String) {
      scenario(id: $id) {
        ...ComparedFields
      }
    }
  `,
  [ComparedFields],
);

export const ComparisonToEdit = graphql(
  `
    query ComparisonToEdit($id: ID!, $locale: String) {
      comparison(id: $id) {
        id
        kind
        revision
        name
        description
        text
        scenarios {
          ...ComparedFields
        }
        projections {
          id
          name
        }
        charts {
          output
          title
          quantity
          period
          scale
        }
        fitIds
        claims {
          label
          group
          note
          figure
          published
          publishedSd
          scenarioId
          output
          date
          fitId
          parameter
          regionId
        }
      }
    }
  `,
  [ComparedFields],
);

export type Comparison = NonNullable<ResultOf<typeof ComparisonToEdit>["comparison"]>;
export type Compared = Comparison["scenarios"][number];
export type Output = Compared["parameterSet"]["modelVersion"]["definition"]["outputs"][number];

export type ChartDraft = Comparison["charts"][number] & { key: number };
export type ClaimDraft = Comparison["claims"][number] & { key: number };

export interface ComparisonDraft extends Pick<Comparison, "name" | "description" | "text"> {
  scenarios: Compared[];
  projections: Comparison["projections"];
  charts: ChartDraft[];
  fits: ShownFit[];
  claims: ClaimDraft[];
}

export const BLANK: ComparisonDraft = {
  name: "",
  description: "",
  text: "",
  scenarios: [],
  projections: [],
  charts: [],
  fits: [],
  claims: [],
};

export function draftOf(comparison: Comparison, fits: ShownFit[]): ComparisonDraft {
  const { name, description, text, scenarios, projections } = comparison;
  const charts = comparison.charts.map((chart, key) => ({ ...chart, key }));
  const claims = comparison.claims.map((claim, key) => ({ ...claim, key }));
  return { name, description, text, scenarios, projections, charts, fits, claims };
}

/** A list is saved whole, so a field of its entries that the form didn't carry would be lost. */
type Whole<Entry> = Record<keyof Entry, unknown> & Entry;

interface Input extends Pick<Comparison, "name" | "description" | "text" | "fitIds"> {
  scenarioIds: string[];
  projectionIds: string[];
  charts: Whole<ReturnType<typeof graphql.scalar<"ChartChoiceInput">>>[];
  claims: Whole<ReturnType<typeof graphql.scalar<"ClaimInput">>>[];
}

export function inputOf(draft: ComparisonDraft): Input {
  const { scenarios, projections, charts, fits, claims, ...plain } = draft;
  return {
    ...plain,
    scenarioIds: scenarios.map(({ id }) => id),
    projectionIds: projections.map(({ id }) => id),
    fitIds: fits.map(({ id }) => id),
    charts: charts.map(({ key, title, ...chart }) => ({ ...chart, title: title?.trim() || null })),
    claims: claims.map(({ key, group, ...claim }) => ({ ...claim, group: group?.trim() || null })),
  };
}

/** As in the API, a claim leaves with its scenario or its fit. */
export function withoutOrphans(
  draft: ComparisonDraft,
  change: Partial<Pick<ComparisonDraft, "scenarios" | "fits">>,
): Partial<ComparisonDraft> {
  const idsIn = ({ scenarios, fits }: ComparisonDraft): (string | null)[] =>
    [...scenarios, ...fits].map(({ id }) => id);
  const kept = idsIn({ ...draft, ...change });
  const gone = idsIn(draft).filter((id) => !kept.includes(id));
  const claims = draft.claims.filter(
    ({ scenarioId, fitId }) => !gone.includes(scenarioId) && !gone.includes(fitId),
  );
  return { ...change, claims };
}

/** What can be charted: each output of any of the scenarios' models, once. */
export function outputsOf(scenarios: Compared[]): Output[] {
  const all = scenarios.flatMap(({ parameterSet }) => parameterSet.modelVersion.definition.outputs);
  return all.filter(({ name }, index) => all.findIndex((each) => each.name === name) === index);
}
