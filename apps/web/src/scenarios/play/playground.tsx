"use client";

import { useMemo, type ReactNode } from "react";
import type { Case } from "#engine/cases.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import type { Draft, Setting } from "../draft/draft.ts";
import { isSameDraft } from "../draft/to-api.ts";
import { caseOf } from "../draft/to-engine.ts";
import { useDraft } from "../draft/use-draft.ts";
import { Workbench } from "../workbench.tsx";
import { messages } from "./messages.ts";

interface Props {
  name: string;
  setting: Setting;
  published: Draft;
  baseline?: Case;
  firstOutput?: string;
  choices: ReactNode;
}

export function Playground(props: Props): ReactNode {
  const { name, setting, published, baseline, firstOutput, choices } = props;
  const t = useMessages(messages);
  const editing = useDraft(setting, published, t.yours);
  const references = useMemo(
    () => [...(baseline ? [baseline] : []), caseOf(setting, published, t.asPublished(name))],
    [baseline, setting, published, name, t],
  );
  const actions = (
    <Button
      disabled={isSameDraft(editing.draft, published)}
      onClick={() => editing.edit(published)}
    >
      {t.startOver}
    </Button>
  );
  return <Workbench {...{ editing, references, firstOutput, choices, actions }} />;
}
