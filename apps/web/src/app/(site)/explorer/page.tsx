import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Explorer } from "#explorer/explorer.tsx";
import { messages } from "#explorer/messages.ts";
import { getMessages } from "#i18n/server.ts";
import { getPublicOrigin } from "#site/origin.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Page, PageHeader } from "#ui/page.tsx";
import { Snippet } from "#ui/snippet.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).title };
}

export default async function ExplorerPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const t = await getMessages(messages);
  const { query } = await searchParams;
  const curl = `curl ${await getPublicOrigin()}/graphql --json '{"query": "{ __typename }"}'`;
  return (
    <Page width="wide">
      <PageHeader title={t.title} lead={t.lead} />
      <noscript>
        <p>{t.needsScript}</p>
        <Snippet label="curl">{curl}</Snippet>
      </noscript>
      <Explorer initialQuery={typeof query === "string" ? query : undefined} />
    </Page>
  );
}
