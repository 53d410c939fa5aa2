"use client";

import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { WithApi } from "#graphql/provider.tsx";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { messages } from "./messages.ts";
import type { PullProps } from "./pull-form.tsx";

const PullForm = dynamic(() => import("./pull-form.tsx").then((it) => it.PullForm));

/** Fetches a publisher's series for the team or, if the administrator chooses, for everyone. */
export function PullButton(props: PullProps): ReactNode {
  const t = useMessages(messages);
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  function close(): void {
    setOpen(false);
    router.refresh();
  }
  return (
    <>
      <Button onClick={() => setOpen(true)}>{t.pull}</Button>
      <Dialog open={isOpen} onClose={close} title={t.pull}>
        <WithApi>
          <PullForm {...props} />
        </WithApi>
      </Dialog>
    </>
  );
}
