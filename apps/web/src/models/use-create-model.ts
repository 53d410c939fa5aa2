import { graphql } from "#graphql/graphql.ts";
import { hrefOf } from "#workspace/href-of.ts";
import { useChange, type ChangeState } from "#workspace/use-change.ts";

const CreateModel = graphql(`
  mutation CreateModel($teamId: ID!, $document: String!) {
    createModel(teamId: $teamId, input: { document: $document }) {
      id
      kind
    }
  }
`);

/** Stores a document as a new model of a team, and opens it. */
export function useCreateModel(): ChangeState & {
  save: (teamId: string, document: string) => void;
} {
  const create = useChange(CreateModel);
  return {
    ...create,
    save: (teamId, document) =>
      void create.run({ teamId, document }, (data) => hrefOf(data.createModel)),
  };
}
