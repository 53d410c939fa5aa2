"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { enterTeam } from "#workspace/current-team.ts";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const Accept = graphql(`
  mutation Accept($secret: String!) {
    acceptInvitation(secret: $secret) {
      id
    }
  }
`);

export function AcceptForm({ secret, email }: { secret: string; email: string }): ReactNode {
  const t = useMessages(messages);
  const accept = useChange(Accept);
  const submit = (): unknown =>
    accept.run({ secret }, ({ acceptInvitation: team }) =>
      team ? enterTeam(team.id, "/workspace") : "/workspace",
    );
  return (
    <ChangeForm change={accept} label={t.accept} onSubmit={submit}>
      <p>{t.signedInAs(email)}</p>
    </ChangeForm>
  );
}
