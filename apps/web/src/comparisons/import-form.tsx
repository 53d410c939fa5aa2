"use client";

import { useRef, useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { TextField } from "#ui/field.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const ImportBundle = graphql(`
  mutation ImportBundle($teamId: ID!, $bundle: String!) {
    importBundle(teamId: $teamId, bundle: $bundle) {
      id
      kind
    }
  }
`);

export function ImportForm({ teamId }: { teamId: string }): ReactNode {
  const t = useMessages(messages);
  const change = useChange(ImportBundle);
  const input = useRef<HTMLInputElement>(null);
  const [isUnreadable, setUnreadable] = useState(false);

  async function submit(): Promise<void> {
    const bundle = await input.current?.files?.[0]?.text().catch(() => undefined);
    setUnreadable(bundle === undefined);
    if (bundle === undefined) return;
    await change.run({ teamId, bundle }, (data) => hrefOf(data.importBundle));
  }

  return (
    <ChangeForm change={change} label={t.import} cancelHref="/comparisons" onSubmit={submit}>
      <TextField
        ref={input}
        type="file"
        accept=".json,application/json"
        required
        label={t.bundle}
        hint={t.bundleHint}
        error={isUnreadable ? t.unreadable : change.errorAt("bundle")}
      />
    </ChangeForm>
  );
}
