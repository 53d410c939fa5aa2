"use client";

import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const SignIn = graphql(`
  mutation SignIn($email: String!, $password: String!) {
    signIn(email: $email, password: $password) {
      id
    }
  }
`);

export function SignInForm({ next }: { next: string }): ReactNode {
  const t = useMessages(messages);
  const signIn = useChange(SignIn);
  // Anywhere else, this code means that a session has ended.
  const isWrong = signIn.failure?.code === "UNAUTHENTICATED";
  return (
    <ChangeForm
      change={isWrong ? { ...signIn, failure: undefined } : signIn}
      label={t.signIn}
      onSubmit={(typed) =>
        signIn.run({ email: typed("email"), password: typed("password") }, () => ({ load: next }))
      }
    >
      <TextField label={t.email} name="email" type="email" autoComplete="username" required />
      <TextField
        label={t.password}
        name="password"
        type="password"
        autoComplete="current-password"
        required
        error={isWrong ? t.wrongPassword : undefined}
      />
    </ChangeForm>
  );
}
