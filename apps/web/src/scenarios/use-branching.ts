import { useState } from "react";
import { computeOnce } from "#engine/compute-once.ts";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { hrefOf } from "#workspace/href-of.ts";
import { useChange, type ChangeState } from "#workspace/use-change.ts";
import { withChange, type Draft } from "./draft/draft.ts";
import { fieldsOf } from "./draft/to-api.ts";
import type { Editing } from "./draft/use-draft.ts";
import { messages } from "./messages.ts";

export const UpdateScenario = graphql(`
  mutation UpdateScenario($id: ID!, $revision: Int!, $input: ScenarioPatch!) {
    updateScenario(id: $id, revision: $revision, input: $input) {
      id
      kind
      revision
    }
  }
`);

const ForkScenario = graphql(`
  mutation ForkScenario($id: ID!, $teamId: ID!, $name: String!) {
    forkItem(id: $id, teamId: $teamId, name: $name) {
      id
      revision
    }
  }
`);

export interface Branching extends ChangeState {
  /** Each makes a branch of a stored scenario and opens it. */
  withEdits: (id: string, name: string) => Promise<void>;
  withProposal: (id: string) => Promise<void>;
}

/** `ownsData` is false when the fork gets its own copy of the scenario's dataset, with another id. */
export function useBranching(
  editing: Editing,
  teamId: string | undefined,
  ownsData: boolean,
): Branching {
  const t = useMessages(messages);
  const translate = useTranslate();
  const fork = useChange(ForkScenario);
  const update = useChange(UpdateScenario);
  const [isProposing, setProposing] = useState(false);
  const [fault, setFault] = useState<string>();
  const { setting, draft, asCase } = editing;

  async function branch(id: string, name: string, content: Draft): Promise<void> {
    const forked = teamId && (await fork.run({ id, teamId, name }, () => false));
    if (!forked) return;
    const input = { ...fieldsOf(content), ...(!ownsData && { datasetId: undefined }) };
    await update.run({ ...forked.forkItem, input }, ({ updateScenario }) => hrefOf(updateScenario));
  }

  async function withProposal(id: string): Promise<void> {
    setProposing(true);
    const outcome = await computeOnce("propose", {
      ...asCase,
      knownUntil: setting.fit?.lastObserved ?? null,
    });
    setProposing(false);
    setFault("fault" in outcome ? translate(outcome.fault.message) : undefined);
    if ("fault" in outcome) return;
    const proposal = outcome.output;
    const changes = proposal ? withChange(draft.changes, proposal.change) : draft.changes;
    await branch(id, proposal?.relaxes ? t.relaxed : t.branchOf(asCase.name), {
      ...draft,
      changes,
    });
  }

  return {
    busy: isProposing || fork.busy || update.busy,
    failure: fault ? { code: "BAD_USER_INPUT", message: fault } : (fork.failure ?? update.failure),
    errorAt: fork.errorAt,
    catchUp: update.catchUp,
    withEdits: (id, name) => branch(id, name, draft),
    withProposal,
  };
}
