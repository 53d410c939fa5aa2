"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Link } from "#ui/link.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { withParams } from "#workspace/href-of.ts";
import { ItemPicker, type Picked } from "#workspace/item-picker.tsx";
import { messages } from "./messages.ts";

interface Props {
  teamId: string;
  region: Picked | null;
  parameterSet: Picked | null;
}

export function ChooseFooting({ teamId, ...given }: Props): ReactNode {
  const t = useMessages(messages);
  const router = useRouter();
  const [busy, startTransition] = useTransition();
  const [region, setRegion] = useState(given.region);
  const [parameterSet, setParameterSet] = useState(given.parameterSet);
  const href = withParams("/scenarios/new", {
    parameterSetId: parameterSet?.id,
    regionId: region?.id,
  });
  const hint = (
    <>
      {t.setHint} <Link href="/fits/new">{t.fitData}</Link> ·{" "}
      <Link href="/parameter-sets/new">{t.typeValues}</Link>
    </>
  );
  return (
    <ChangeForm
      change={{ busy, errorAt: () => undefined, catchUp: () => router.refresh() }}
      label={t.openEditor}
      onSubmit={() => startTransition(() => router.push(href))}
    >
      <ItemPicker
        required
        kind="REGION"
        label={t.region}
        hint={t.regionHint}
        teamId={teamId}
        value={region}
        onChange={setRegion}
      />
      <ItemPicker
        required
        kind="PARAMETER_SET"
        label={t.parameterSet}
        hint={hint}
        teamId={teamId}
        value={parameterSet}
        onChange={setParameterSet}
      />
    </ChangeForm>
  );
}
