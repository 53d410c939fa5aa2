"use client";

import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const ForkPublication = graphql(`
  mutation ForkPublication($slug: String!, $version: Int!, $teamId: ID!) {
    forkPublication(slug: $slug, version: $version, teamId: $teamId) {
      id
      kind
    }
  }
`);

export interface ForkProps {
  slug: string;
  version: number;
  teams: { id: string; name: string }[];
}

export function ForkForm({ slug, version, teams }: ForkProps): ReactNode {
  const t = useMessages(messages);
  const [teamId, setTeamId] = useState(teams.at(0)?.id);
  const fork = useChange(ForkPublication);
  if (teamId === undefined) {
    return (
      <Stack>
        <p>{t.forkLead}</p>
        <Notice>{t.noTeam}</Notice>
      </Stack>
    );
  }
  return (
    <ChangeForm
      change={fork}
      label={t.copy}
      onSubmit={() => fork.run({ slug, version, teamId }, (data) => hrefOf(data.forkPublication))}
    >
      <p>{t.forkLead}</p>
      <Select
        label={t.team}
        options={teams.map(({ id, name }) => ({ value: id, label: name }))}
        value={teamId}
        onChange={({ target }) => setTeamId(target.value)}
      />
    </ChangeForm>
  );
}
