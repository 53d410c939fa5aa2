"use client";

import type { ReactNode } from "react";
import { passingRefusalIn } from "#graphql/passing-refusal.ts";
import { useMessages } from "#i18n/client.tsx";
import buttonStyles from "#ui/button.module.css";
import { Page, PageHeader } from "#ui/page.tsx";
import { messages } from "./messages.ts";

// Every page loads this one's script, and `Button` would bring a second copy of Next's link.
export function FailedPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const t = useMessages(messages);
  const refusal = passingRefusalIn(error);
  const words = refusal ? t.refusals[refusal] : { title: t.failed, lead: t.failedHelp };
  return (
    <Page width="narrow">
      <PageHeader {...words} />
      {error.digest && !refusal && <p className="muted">{t.reference(error.digest)}</p>}
      <p>
        <button type="button" className={buttonStyles.button} onClick={() => location.reload()}>
          {t.retry}
        </button>
      </p>
    </Page>
  );
}
