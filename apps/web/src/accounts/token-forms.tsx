"use client";

import { useState, type ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { DialogButton } from "#ui/dialog-button.tsx";
import { TextField } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const CreateToken = graphql(`
  mutation CreateToken($name: String!) {
    createApiToken(name: $name) {
      secret
    }
  }
`);

const RevokeToken = graphql(`
  mutation RevokeToken($id: ID!) {
    revokeApiToken(id: $id)
  }
`);

function NewTokenForm(): ReactNode {
  const t = useMessages(messages);
  const create = useChange(CreateToken);
  const [made, setMade] = useState<ResultOf<typeof CreateToken>>();
  if (made) {
    return (
      <Stack>
        <Notice tone="success">{t.copyToken}</Notice>
        <Snippet label={t.token}>{made.createApiToken.secret}</Snippet>
        <p className="muted">
          {t.sendToken} <code>Authorization: Bearer …</code>
        </p>
      </Stack>
    );
  }
  return (
    <ChangeForm
      change={create}
      label={t.createToken}
      onSubmit={(typed) => create.run({ name: typed("name") }, setMade)}
    >
      <TextField label={t.tokenName} name="name" required error={create.errorAt("name")} />
    </ChangeForm>
  );
}

/** The secret lives in the dialog, and is gone when that closes. */
export function NewTokenButton(): ReactNode {
  return (
    <DialogButton label={useMessages(messages).newToken}>{() => <NewTokenForm />}</DialogButton>
  );
}

export function RevokeTokenButton({ id, name }: { id: string; name: string }): ReactNode {
  const t = useMessages(messages);
  const revoke = useChange(RevokeToken);
  return (
    <DialogButton size="small" label={t.revoke} title={t.revokeNamed(name)}>
      {(close) => (
        <ChangeForm
          change={revoke}
          variant="danger"
          label={t.revoke}
          onSubmit={() => revoke.run({ id }, close)}
        >
          <p>{t.revokeLead}</p>
        </ChangeForm>
      )}
    </DialogButton>
  );
}
