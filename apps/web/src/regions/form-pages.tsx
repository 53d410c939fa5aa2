import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { FormPage } from "#workspace/form-page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { loadEditable, loadItem } from "#workspace/load-item.ts";
import { requireEditor, teamToBuildOn } from "#workspace/session.ts";
import { messages } from "./messages.ts";
import { EditRegionForm, NewRegionForm } from "./region-form.tsx";
import { RegionById } from "./region.ts";

export const generateMetadata = titled(messages, (t) => t.newRegion);

export async function NewRegionPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const parentId = firstValue(await searchParams, "parentId");
  const current = await requireEditor(withParams("/regions/new", { parentId }));
  const parent = parentId ? await loadItem(parentId) : null;
  const team = teamToBuildOn(parent, current);
  const t = await getMessages(messages);
  return (
    <FormPage title={t.newRegion} back={{ href: "/regions", label: t.regions }}>
      <NewRegionForm teamId={team.id} parent={parent} />
    </FormPage>
  );
}

export async function EditRegionPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const { id, team } = await loadEditable((await params).id, "REGION", "edit");
  const region = (await query(RegionById, { id })).region ?? notFound();
  const t = await getMessages(messages);
  return (
    <FormPage title={t.editRegion} back={{ href: hrefOf(region), label: region.name }}>
      <EditRegionForm teamId={team.id} region={region} />
    </FormPage>
  );
}
