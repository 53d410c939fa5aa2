import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { withParams } from "#workspace/href-of.ts";
import { loadItem } from "#workspace/load-item.ts";
import { requireEditor, requireSession } from "#workspace/session.ts";
import { messages as dataMessages } from "../messages.ts";
import { ImportFlow } from "./import-flow.tsx";
import { messages } from "./messages.ts";

const ImportNames = graphql(`
  query ImportNames($teamId: ID!) {
    importNames(teamId: $teamId)
  }
`);

export async function importMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).title };
}

/** With `?datasetId=`, a revision of that dataset, in its own team. */
export async function ImportPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const [t, words] = await Promise.all([getMessages(messages), getMessages(dataMessages)]);
  const datasetId = firstValue(await searchParams, "datasetId") || undefined;
  const here = withParams("/data/import", { datasetId });
  await requireSession(here);
  const dataset = datasetId === undefined ? undefined : await loadItem(datasetId);
  if (dataset && !(dataset.kind === "DATASET" && dataset.canEdit)) notFound();
  const team = dataset?.team ?? (await requireEditor(here));
  const { importNames } = await query(ImportNames, { teamId: team.id });
  const eyebrow = (
    <>
      <Link href="/data">{words.data}</Link> · {team.name}
    </>
  );
  return (
    <Page>
      <PageHeader
        eyebrow={eyebrow}
        title={dataset ? t.revising(dataset.name) : t.title}
        lead={t.lead}
      />
      <ImportFlow teamId={team.id} datasetId={datasetId} importNames={importNames} />
    </Page>
  );
}
