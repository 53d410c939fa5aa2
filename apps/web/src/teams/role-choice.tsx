import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Checkbox } from "#ui/field.tsx";
import { Stack } from "#ui/page.tsx";
import { messages } from "./messages.ts";
import { ROLES, type Role } from "./roles.ts";

interface Props {
  value: Role;
  onChange: (role: Role) => void;
}

export function RoleChoice({ value, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <div role="radiogroup" aria-label={t.role}>
      <Stack gap={2}>
        {ROLES.map((role) => (
          <Checkbox
            key={role}
            type="radio"
            name="role"
            checked={role === value}
            onChange={() => onChange(role)}
            label={
              <span>
                <strong>{t.roles[role]}.</strong> {t.powers[role]}
              </span>
            }
          />
        ))}
      </Stack>
    </div>
  );
}
