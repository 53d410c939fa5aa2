import { useCallback, useMemo, useState } from "react";
import { endGesture, historyOf, record, redo, undo } from "#editing/history.ts";
import type { Case } from "#engine/cases.ts";
import type { Fault } from "#engine/tasks.ts";
import { useTranslate } from "#translation/client.ts";
import type { Draft, Edit, Setting } from "./draft.ts";
import { caseOf, mistakeIn } from "./to-engine.ts";

/** A draft under edit. Every control of the workbench takes this. */
export interface Editing {
  setting: Setting;
  draft: Draft;
  asCase: Case;
  mistake: Fault | null;
  edit: Edit;
  endGesture: () => void;
  /** Absent when there is no step to take. */
  undo?: () => void;
  redo?: () => void;
}

export function useDraft(setting: Setting, initial: Draft, name: string): Editing {
  const [history, setHistory] = useState(() => historyOf(initial));
  const draft = history.present;
  const asCase = useMemo(() => caseOf(setting, draft, name), [setting, draft, name]);
  const translate = useTranslate();
  const mistake = useMemo(() => {
    const found = mistakeIn(setting, draft);
    return found && { ...found, message: translate(found.message) };
  }, [setting, draft, translate]);
  const edit = useCallback<Edit>((patch, gesture) => {
    setHistory((now) => {
      const fields = typeof patch === "function" ? patch(now.present) : patch;
      return record(now, { ...now.present, ...fields }, gesture);
    });
  }, []);
  return {
    setting,
    draft,
    asCase,
    mistake,
    edit,
    endGesture: () => setHistory(endGesture),
    undo: history.past.length > 0 ? () => setHistory(undo) : undefined,
    redo: history.future.length > 0 ? () => setHistory(redo) : undefined,
  };
}
