"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";
import { NewPasswordField } from "./new-password-field.tsx";

const SignUp = graphql(`
  mutation SignUp($input: SignUpInput!) {
    signUp(input: $input) {
      id
    }
  }
`);

export function SignUpForm({ next, invitation }: { next: string; invitation?: string }): ReactNode {
  const t = useMessages(messages);
  const signUp = useChange(SignUp);

  function submit(typed: (name: string) => string): unknown {
    const account = { name: typed("name"), email: typed("email"), password: typed("password") };
    return signUp.run({ input: { ...account, invitation } }, () => ({ load: next }));
  }

  return (
    <ChangeForm change={signUp} label={t.createAccount} onSubmit={submit}>
      <TextField
        label={t.yourName}
        name="name"
        autoComplete="name"
        required
        error={signUp.errorAt("name")}
      />
      <TextField
        label={t.email}
        name="email"
        type="email"
        autoComplete="username"
        required
        error={signUp.errorAt("email")}
      />
      <NewPasswordField label={t.password} name="password" error={signUp.errorAt("password")} />
    </ChangeForm>
  );
}
