import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { messages } from "#site/messages.ts";
import { Page, PageHeader } from "#ui/page.tsx";

export default async function HomePage(): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Page>
      <PageHeader title={t.tagline} />
    </Page>
  );
}
