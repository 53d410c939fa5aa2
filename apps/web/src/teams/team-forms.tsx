"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { DialogButton } from "#ui/dialog-button.tsx";
import { TextField } from "#ui/field.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { enterTeam } from "#workspace/current-team.ts";
import { teamHref } from "#workspace/href-of.ts";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const CreateTeam = graphql(`
  mutation CreateTeam($name: String!) {
    createTeam(name: $name) {
      id
    }
  }
`);

const RenameTeam = graphql(`
  mutation RenameTeam($teamId: ID!, $name: String!) {
    renameTeam(teamId: $teamId, name: $name) {
      id
    }
  }
`);

const LeaveTeam = graphql(`
  mutation LeaveTeam($teamId: ID!) {
    leaveTeam(teamId: $teamId)
  }
`);

interface Props {
  teamId: string;
  name: string;
}

export function NewTeamForm(): ReactNode {
  const t = useMessages(messages);
  const create = useChange(CreateTeam);
  const submit = (name: string): unknown =>
    create.run({ name }, ({ createTeam }) => enterTeam(createTeam.id, teamHref(createTeam)));
  return (
    <ChangeForm change={create} label={t.createTeam} onSubmit={(typed) => submit(typed("name"))}>
      <TextField
        label={t.teamName}
        hint={t.teamNameHint}
        name="name"
        required
        error={create.errorAt("name")}
      />
    </ChangeForm>
  );
}

export function RenameTeamButton({ teamId, name }: Props): ReactNode {
  const t = useMessages(messages);
  const rename = useChange(RenameTeam);
  return (
    <DialogButton label={t.rename}>
      {(close) => (
        <ChangeForm
          change={rename}
          label={t.save}
          onSubmit={(typed) => rename.run({ teamId, name: typed("name") }, close)}
        >
          <TextField
            label={t.teamName}
            hint={t.teamNameHint}
            name="name"
            defaultValue={name}
            required
            error={rename.errorAt("name")}
          />
        </ChangeForm>
      )}
    </DialogButton>
  );
}

export function LeaveTeamButton(props: Props & { isOnlyOwner: boolean }): ReactNode {
  const { teamId, name, isOnlyOwner } = props;
  const t = useMessages(messages);
  const leave = useChange(LeaveTeam);
  return (
    <DialogButton label={t.leave} title={t.leaveNamed(name)}>
      {() =>
        isOnlyOwner ? (
          <p>{t.onlyOwner}</p>
        ) : (
          <ChangeForm
            change={leave}
            variant="danger"
            label={t.leave}
            onSubmit={() => leave.run({ teamId }, () => ({ load: "/teams" }))}
          >
            <p>{t.leaveLead}</p>
          </ChangeForm>
        )
      }
    </DialogButton>
  );
}
