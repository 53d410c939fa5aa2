"use client";

import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { DialogButton } from "#ui/dialog-button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { Problem } from "#workspace/problem.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";
import { RoleChoice } from "./role-choice.tsx";
import type { Role } from "./roles.ts";

const Invite = graphql(`
  mutation Invite($teamId: ID!, $role: Role!) {
    createInvitation(teamId: $teamId, role: $role) {
      url
    }
  }
`);

const RevokeInvitation = graphql(`
  mutation RevokeInvitation($id: ID!) {
    revokeInvitation(id: $id)
  }
`);

function InviteForm({ teamId }: { teamId: string }): ReactNode {
  const t = useMessages(messages);
  const invite = useChange(Invite);
  const [role, setRole] = useState<Role>("EDITOR");
  const [link, setLink] = useState<string>();
  if (link) {
    return (
      <Stack>
        <Notice tone="success">{t.sendLink}</Notice>
        <Snippet label={t.link}>{link}</Snippet>
      </Stack>
    );
  }
  return (
    <ChangeForm
      change={invite}
      label={t.makeLink}
      onSubmit={() => invite.run({ teamId, role }, (data) => setLink(data.createInvitation.url))}
    >
      <RoleChoice value={role} onChange={setRole} />
    </ChangeForm>
  );
}

export function InviteButton({ teamId }: { teamId: string }): ReactNode {
  return (
    <DialogButton variant="primary" label={useMessages(messages).invite}>
      {() => <InviteForm teamId={teamId} />}
    </DialogButton>
  );
}

export function RevokeInvitationButton({ id }: { id: string }): ReactNode {
  const revoke = useChange(RevokeInvitation);
  return (
    <>
      <Button size="small" busy={revoke.busy} onClick={() => void revoke.run({ id })}>
        {useMessages(messages).revoke}
      </Button>
      <Problem change={revoke} />
    </>
  );
}
