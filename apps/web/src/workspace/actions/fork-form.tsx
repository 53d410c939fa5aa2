import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Select, TextField } from "#ui/field.tsx";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { ChangeForm } from "../change-form.tsx";
import { enterTeam } from "../current-team.ts";
import { hrefOf } from "../href-of.ts";
import { useChange } from "../use-change.ts";
import type { ActionProps } from "./action-props.ts";
import { messages } from "./messages.ts";

const Fork = graphql(`
  mutation Fork($id: ID!, $teamId: ID!, $name: String) {
    forkItem(id: $id, teamId: $teamId, name: $name) {
      id
      kind
    }
  }
`);

export interface ForkTargets {
  /** Those in which the visitor may make things. */
  teams: { id: string; name: string }[];
  currentTeamId?: string;
}

export function ForkForm({ item, teams, currentTeamId }: ActionProps & ForkTargets): ReactNode {
  const t = useMessages(messages);
  const fork = useChange(Fork);
  if (teams.length === 0) {
    return (
      <Notice>
        {t.noTeam} <Link href="/teams">{t.makeTeam}</Link>
      </Notice>
    );
  }

  const submit = (teamId: string, name: string): unknown =>
    fork.run({ id: item.id, teamId, name }, ({ forkItem }) => enterTeam(teamId, hrefOf(forkItem)));

  return (
    <ChangeForm
      change={fork}
      label={t.makeCopy}
      onSubmit={(typed) => submit(typed("teamId"), typed("name"))}
    >
      <p>{t.forkLead}</p>
      <TextField
        label={t.name}
        name="name"
        defaultValue={item.canEdit ? t.copyOf(item.name) : item.name}
        required
        error={fork.errorAt("name")}
      />
      <Select
        label={t.team}
        name="teamId"
        defaultValue={currentTeamId}
        options={teams.map(({ id, name }) => ({ value: id, label: name }))}
      />
    </ChangeForm>
  );
}
