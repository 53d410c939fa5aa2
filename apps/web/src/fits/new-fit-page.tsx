import type { Metadata } from "next";
import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { withParams } from "#workspace/href-of.ts";
import { requireEditor } from "#workspace/session.ts";
import { firstDraft } from "./form/first-draft.ts";
import { FitForm } from "./form/fit-form.tsx";
import { messages } from "./messages.ts";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).newFit };
}

export async function NewFitPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const [t, params] = await Promise.all([getMessages(messages), searchParams]);
  const [datasetId, modelId, fitId] = ["datasetId", "modelId", "fitId"].map((name) =>
    firstValue(params, name),
  );
  const team = await requireEditor(withParams("/fits/new", { datasetId, modelId, fitId }));
  return (
    <Page>
      <PageHeader eyebrow={<Link href="/fits">{t.fits}</Link>} title={t.newFit} lead={t.newLead} />
      <FitForm teamId={team.id} initial={await firstDraft({ datasetId, modelId, fitId })} />
    </Page>
  );
}
