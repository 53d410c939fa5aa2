import { useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Checkbox, TextField, type FieldText } from "#ui/field.tsx";
import { messages } from "./messages.ts";

const SHORTEST = 10;

/** It can be shown, since a mistyped password has no e-mail to recover it. */
export function NewPasswordField(props: FieldText & { name: string }): ReactNode {
  const t = useMessages(messages);
  const [isShown, setShown] = useState(false);
  return (
    <div>
      <TextField
        {...props}
        hint={t.passwordHint(SHORTEST)}
        type={isShown ? "text" : "password"}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
        minLength={SHORTEST}
        required
      />
      <Checkbox label={t.showIt} onChange={({ target }) => setShown(target.checked)} />
    </div>
  );
}
