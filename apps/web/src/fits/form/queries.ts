import { useQuery } from "urql";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { useLocale } from "#i18n/client.tsx";
import { failureOf, type Failure } from "#workspace/failure.ts";
import { FitSettingsFields, type FitSettings } from "../settings.ts";
import type { Draft } from "./draft.ts";
import { previewInput } from "./to-input.ts";

const ModelToFit = graphql(`
  query ModelToFit($id: ID!, $locale: String) {
    model(id: $id) {
      id
      version {
        definition(locale: $locale) {
          population
          outputs {
            name
            label
          }
          parameters {
            name
            meaning
            unit
            changeable
          }
          inputs {
            name
            meaning
          }
        }
      }
    }
  }
`);

const DatasetToFit = graphql(`
  query DatasetToFit($id: ID!, $number: Int) {
    dataset(id: $id) {
      id
      versions {
        number
      }
      version(number: $number) {
        number
        series {
          name
        }
      }
    }
  }
`);

const PreviewFit = graphql(
  `
    query PreviewFit($teamId: ID!, $input: FitInput!) {
      previewFit(teamId: $teamId, input: $input) {
        ...FitSettingsFields
      }
    }
  `,
  [FitSettingsFields],
);

export type Definition = NonNullable<ResultOf<typeof ModelToFit>["model"]>["version"]["definition"];

export function useDefinition(id = ""): Definition | undefined {
  const variables = { id, locale: useLocale() };
  const [{ data }] = useQuery({ query: ModelToFit, variables, pause: !id });
  return data?.model?.id === id ? data.model.version.definition : undefined;
}

export function useDataset(
  id = "",
  number: number | null = null,
): ResultOf<typeof DatasetToFit>["dataset"] {
  const [{ data }] = useQuery({ query: DatasetToFit, variables: { id, number }, pause: !id });
  return data?.dataset?.id === id ? data.dataset : null;
}

export interface Preview {
  /** While `fetching`, those for the draft as it was. */
  settings?: FitSettings;
  failure?: Failure;
  fetching: boolean;
}

/** The defaults that the API would fill in for the draft as it stands. */
export function usePreview(teamId: string, draft: Draft): Preview {
  const pause = !draft.model || !draft.dataset;
  const variables = { teamId, input: previewInput(draft) };
  const [{ data, error, fetching }] = useQuery({ query: PreviewFit, variables, pause });
  if (pause) return { fetching: false };
  return {
    settings: error ? undefined : data?.previewFit,
    failure: error && failureOf(error),
    fetching,
  };
}
