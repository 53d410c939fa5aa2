"use client";

import { useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Menu } from "#ui/menu.tsx";
import type { Item } from "../item.ts";
import { ArchiveForm } from "./archive-form.tsx";
import { DeleteForm } from "./delete-form.tsx";
import { ForkForm, type ForkTargets } from "./fork-form.tsx";
import { messages } from "./messages.ts";
import { RenameForm } from "./rename-form.tsx";
import { ShareForm, UnshareForm } from "./share-forms.tsx";

const FORMS = {
  rename: RenameForm,
  share: ShareForm,
  unshare: UnshareForm,
  fork: ForkForm,
  archive: ArchiveForm,
  unarchive: ArchiveForm,
  delete: DeleteForm,
};

type Action = keyof typeof FORMS;

/** What can be done to any item, each behind a dialog that says what will follow. */
export function ItemActions(props: ForkTargets & { item: Item }): ReactNode {
  const { item } = props;
  const t = useMessages(messages);
  const [action, setAction] = useState<Action>();
  const close = (): void => setAction(undefined);
  const Form = action && FORMS[action];
  const actions: Action[] = [
    "rename",
    item.visibility === "PUBLIC" ? "unshare" : "share",
    "fork",
    item.archived ? "unarchive" : "archive",
    "delete",
  ];
  return (
    <div className="needs-script">
      {item.canEdit ? (
        <Menu label={t.more}>
          {actions.map((each) => (
            <button key={each} type="button" onClick={() => setAction(each)}>
              {t.actions[each]}
            </button>
          ))}
        </Menu>
      ) : (
        <Button onClick={() => setAction("fork")}>{t.actions.fork}</Button>
      )}
      <Dialog open={!!action} onClose={close} title={action ? t.actions[action] : ""}>
        {Form && <Form {...props} onDone={close} />}
      </Dialog>
    </div>
  );
}
