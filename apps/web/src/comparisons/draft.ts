import { graphql, type ResultOf } from "#graphql/graphql.ts";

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
      }
    }
  `,
  [ComparedFields],
);

export type Comparison = NonNullable<ResultOf<typeof ComparisonToEdit>["comparison"]>;
export type Compared = Comparison["scenarios"][number];
export type Output = Compared["parameterSet"]["modelVersion"]["definition"]["outputs"][number];

type Chart = Comparison["charts"][number];
export type ChartDraft = Chart & { key: number };

export interface ComparisonDraft extends Pick<Comparison, "name" | "description" | "text"> {
  scenarios: Compared[];
  projections: Comparison["projections"];
  charts: ChartDraft[];
}

export function draftOf(comparison: Comparison): ComparisonDraft {
  const { name, description, text, scenarios, projections, charts } = comparison;
  const keyed = charts.map((chart, key) => ({ ...chart, key }));
  return { name, description, text, scenarios, projections, charts: keyed };
}

type Input = Pick<Comparison, "name" | "description" | "text" | "charts"> & {
  scenarioIds: string[];
  projectionIds: string[];
};

export function inputOf({ scenarios, projections, charts, ...plain }: ComparisonDraft): Input {
  return {
    ...plain,
    scenarioIds: scenarios.map(({ id }) => id),
    projectionIds: projections.map(({ id }) => id),
    charts: charts.map(({ key, title, ...chart }) => ({ ...chart, title: title?.trim() || null })),
  };
}

/** What can be charted: each output of any of the scenarios' models, once. */
export function outputsOf(scenarios: Compared[]): Output[] {
  const all = scenarios.flatMap(({ parameterSet }) => parameterSet.modelVersion.definition.outputs);
  return all.filter(({ name }, index) => all.findIndex((each) => each.name === name) === index);
}
