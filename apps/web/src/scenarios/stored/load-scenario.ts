import "server-only";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import type { Draft } from "../draft/draft.ts";
import { ChangeFields, draftOf, UncertaintyFields } from "./course.ts";
import { loadFooting, type Footing } from "./load-footing.ts";

const EditedScenario = graphql(
  `
    query EditedScenario($id: ID!) {
      scenario(id: $id) {
        id
        name
        revision
        canEdit
        start
        days
        team {
          id
        }
        forkedFrom {
          id
        }
        region {
          id
        }
        parameterSet {
          id
        }
        dataset {
          id
        }
        parameters {
          name
          value
        }
        changes {
          ...EditedChange
        }
        inputs {
          name
          source
          values
        }
        solver {
          method
          tolerance
          stepDays
        }
        uncertainty {
          ...EditedUncertainty
        }
        comparisons {
          nodes {
            id
            kind
            name
            archived
            scenarios {
              id
            }
          }
        }
      }
    }
  `,
  [ChangeFields, UncertaintyFields],
);

export interface LoadedScenario extends Footing {
  scenario: NonNullable<ResultOf<typeof EditedScenario>["scenario"]>;
  draft: Draft;
}

export async function loadScenario(
  id: string,
  options?: { withData: boolean },
): Promise<LoadedScenario | undefined> {
  const { data, error } = await tryQuery(EditedScenario, { id });
  if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
  const scenario = data?.scenario;
  if (!scenario) return undefined;
  const { parameterSet, region, team, parameters } = scenario;
  const datasetId = scenario.dataset?.id ?? null;
  const ids = { parameterSetId: parameterSet.id, regionId: region.id, teamId: team.id, datasetId };
  const footing = await loadFooting(ids, options);
  return footing && { ...footing, scenario, draft: draftOf(scenario, { parameters, datasetId }) };
}
