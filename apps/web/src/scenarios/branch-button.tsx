import { useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { TextField } from "#ui/field.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { messages } from "./messages.ts";
import type { Branching } from "./use-branching.ts";

interface Props {
  scenario: { id: string; name: string };
  branching: Branching;
  /** The branch then takes the edits, and is given no change of ours. */
  isEdited: boolean;
  isNext: boolean;
  disabled: boolean;
}

export function BranchButton({
  scenario,
  branching,
  isEdited,
  isNext,
  disabled,
}: Props): ReactNode {
  const t = useMessages(messages);
  const [isNaming, setNaming] = useState(false);
  return (
    <>
      <Button
        variant={isNext ? "primary" : undefined}
        disabled={disabled}
        onClick={() => (isEdited ? setNaming(true) : void branching.withProposal(scenario.id))}
      >
        {isEdited ? t.saveAsBranch : t.branch}
      </Button>
      <Dialog open={isNaming} onClose={() => setNaming(false)} title={t.saveAsBranch}>
        <ChangeForm
          change={branching}
          label={t.makeBranch}
          onSubmit={(typed) => branching.withEdits(scenario.id, typed("name"))}
        >
          <p>{t.branchHelp(scenario.name)}</p>
          <TextField
            required
            name="name"
            label={t.name}
            defaultValue={t.branchOf(scenario.name)}
            error={branching.errorAt("name")}
          />
        </ChangeForm>
      </Dialog>
    </>
  );
}
