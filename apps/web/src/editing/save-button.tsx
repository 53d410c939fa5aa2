import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { messages } from "./messages.ts";
import { useShortcut } from "./use-shortcut.ts";

interface Props {
  label?: string;
  isUnsaved: boolean;
  /** Something must be put right first, or another change is under way. */
  disabled: boolean;
  variant?: "primary" | "secondary";
  onSave: () => void;
}

/** Also answers to Ctrl+S. */
export function SaveButton({ label, isUnsaved, disabled, variant, onSave }: Props): ReactNode {
  const t = useMessages(messages);
  const canSave = isUnsaved && !disabled;
  useShortcut("s", (event) => {
    event.preventDefault();
    if (canSave) onSave();
  });
  return (
    <>
      <span role="status" className="muted">
        {isUnsaved ? t.unsaved : t.saved}
      </span>
      <Button variant={canSave ? variant : undefined} disabled={!canSave} onClick={onSave}>
        {label ?? t.save}
      </Button>
    </>
  );
}
