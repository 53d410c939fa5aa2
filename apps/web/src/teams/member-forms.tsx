"use client";

import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { DialogButton } from "#ui/dialog-button.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";
import { RoleChoice } from "./role-choice.tsx";
import type { Role } from "./roles.ts";

const SetRole = graphql(`
  mutation SetRole($teamId: ID!, $userId: ID!, $role: Role!) {
    setRole(teamId: $teamId, userId: $userId, role: $role) {
      id
    }
  }
`);

const RemoveMember = graphql(`
  mutation RemoveMember($teamId: ID!, $userId: ID!) {
    removeMember(teamId: $teamId, userId: $userId) {
      id
    }
  }
`);

interface Props {
  teamId: string;
  user: { id: string; name: string };
}

export function RoleButton({ teamId, user, role: held }: Props & { role: Role }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(SetRole);
  const [role, setRole] = useState(held);
  return (
    <DialogButton size="small" label={t.changeRole} title={t.roleOf(user.name)}>
      {(close) => (
        <ChangeForm
          change={change}
          label={t.save}
          onSubmit={() => change.run({ teamId, userId: user.id, role }, close)}
        >
          <RoleChoice value={role} onChange={setRole} />
        </ChangeForm>
      )}
    </DialogButton>
  );
}

export function RemoveMemberButton({ teamId, user }: Props): ReactNode {
  const t = useMessages(messages);
  const remove = useChange(RemoveMember);
  return (
    <DialogButton size="small" label={t.remove} title={t.removeNamed(user.name)}>
      {(close) => (
        <ChangeForm
          change={remove}
          variant="danger"
          label={t.remove}
          onSubmit={() => remove.run({ teamId, userId: user.id }, close)}
        >
          <p>{t.removeLead}</p>
        </ChangeForm>
      )}
    </DialogButton>
  );
}
