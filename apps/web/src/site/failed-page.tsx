"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { messages } from "./messages.ts";

export function FailedPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const t = useMessages(messages);
  return (
    <Page width="narrow">
      <PageHeader title={t.failed} lead={t.failedHelp} />
      {error.digest && <p className="muted">{t.reference(error.digest)}</p>}
      <p>
        <Button onClick={() => location.reload()}>{t.retry}</Button>
      </p>
    </Page>
  );
}
