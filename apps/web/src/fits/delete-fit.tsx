"use client";

import { useState, type ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { ChangeForm } from "#workspace/change-form.tsx";
import { useChange } from "#workspace/use-change.ts";
import { messages } from "./messages.ts";

const DeleteJob = graphql(`
  mutation DeleteFit($id: ID!) {
    deleteJob(id: $id)
  }
`);

export function DeleteFit({ id }: { id: string }): ReactNode {
  const t = useMessages(messages);
  const [isOpen, setOpen] = useState(false);
  const remove = useChange(DeleteJob);
  return (
    <>
      <Button variant="quiet" onClick={() => setOpen(true)}>
        {t.remove}
      </Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)} title={t.removeTitle}>
        <ChangeForm
          change={remove}
          variant="danger"
          label={t.remove}
          onSubmit={() => remove.run({ id }, () => "/fits")}
        >
          <p>{t.removeLead}</p>
        </ChangeForm>
      </Dialog>
    </>
  );
}
