"use client";

import { useRef, useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Select, TextField } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { hrefOf, signInHref } from "#workspace/href-of.ts";
import { useChange } from "#workspace/use-change.ts";
import type { Place } from "./place.ts";
import { useFork, type Target } from "./use-fork.ts";
import type { Wording } from "./wording.ts";

const BranchScenario = graphql(`
  mutation BranchScenario($id: ID!, $teamId: ID!, $input: BranchInput!) {
    branchScenario(id: $id, teamId: $teamId, input: $input) {
      id
    }
  }
`);

/** A value for each of a question's levers, and what comes of them. */
export interface Case {
  values: number[];
  readings: string[];
}

interface Props {
  words: Wording;
  place: Place;
  picked: Case;
  onDone: () => void;
}

const LONGEST_NAME = 200;

function Form({ words, place, picked, onDone }: Props): ReactNode {
  const { t, question } = words;
  const { report, editsIn, teams } = place;
  const [teamId, setTeamId] = useState(editsIn ?? teams?.[0]?.id);
  const branch = useChange(BranchScenario);
  const fork = useFork(report, question.scenario.position);
  // Kept so that a second try, after a refused name, doesn't fork again.
  const forks = useRef(new Map<string, Target>());
  if (teamId === undefined) return <Notice>{t.noTeam}</Notice>;

  async function targetIn(teamId: string): Promise<Target | undefined> {
    if (editsIn && "comparisonId" in report) return { ...report, id: question.scenario.id };
    const target = forks.current.get(teamId) ?? (await fork.run(teamId));
    if (target) forks.current.set(teamId, target);
    return target;
  }

  async function submit(teamId: string, name: string): Promise<void> {
    const target = await targetIn(teamId);
    if (!target) return;
    const { id, comparisonId } = target;
    const values = question.levers.map((lever, k) => ({ lever, value: picked.values[k] ?? 0 }));
    await branch.run({ id, teamId, input: { name, values, comparisonId } }, () => {
      onDone();
      return `${hrefOf({ kind: "COMPARISON", id: comparisonId })}#chart`;
    });
  }

  return (
    <ChangeForm
      change={fork.busy || fork.failure ? fork : branch}
      label={editsIn ? t.branch : t.forkAndBranch}
      onSubmit={(typed) => submit(teamId, typed("name"))}
    >
      <TextField
        label={t.name}
        name="name"
        required
        maxLength={LONGEST_NAME}
        defaultValue={words.settings(picked.values).slice(0, LONGEST_NAME)}
        error={branch.errorAt("name")}
      />
      {!editsIn && teams && (
        <Select
          label={t.team}
          options={teams.map(({ id, name }) => ({ value: id, label: name }))}
          value={teamId}
          onChange={({ target }) => setTeamId(target.value)}
        />
      )}
    </ChangeForm>
  );
}

/** An editor adds the case to the comparison. Anyone else adds it to a fork. */
export function BranchForm(props: Props): ReactNode {
  const { words, place, picked } = props;
  const { t } = words;
  const visitorsLead = place.teams ? t.forkLead : t.signInLead;
  return (
    <Stack>
      <p>{place.editsIn ? t.branchLead : visitorsLead}</p>
      <Notice title={words.settings(picked.values)}>{picked.readings.join(" · ")}</Notice>
      {place.teams ? (
        <Form {...props} />
      ) : (
        <Row>
          <ButtonLink variant="primary" href={signInHref(`${place.path}#questions`)}>
            {t.signIn}
          </ButtonLink>
        </Row>
      )}
    </Stack>
  );
}
