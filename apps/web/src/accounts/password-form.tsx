"use client";

import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { Notice } from "#ui/notice.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";
import { NewPasswordField } from "./new-password-field.tsx";

const ChangePassword = graphql(`
  mutation ChangePassword($current: String!, $wanted: String!) {
    changePassword(currentPassword: $current, newPassword: $wanted)
  }
`);

export function PasswordForm({ email }: { email: string }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(ChangePassword);
  const [isChanged, setChanged] = useState(false);
  if (isChanged) return <Notice tone="success">{t.passwordChanged}</Notice>;
  return (
    <ChangeForm
      change={change}
      variant="secondary"
      label={t.changePassword}
      onSubmit={(typed) =>
        change.run({ current: typed("current"), wanted: typed("wanted") }, () => setChanged(true))
      }
    >
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        label={t.currentPassword}
        name="current"
        type="password"
        autoComplete="current-password"
        required
        error={change.errorAt("currentPassword") && t.notYourPassword}
      />
      <NewPasswordField label={t.newPassword} name="wanted" error={change.errorAt("newPassword")} />
    </ChangeForm>
  );
}
