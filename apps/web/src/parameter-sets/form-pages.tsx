import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { titled } from "#site/titled.ts";
import { FormPage } from "#workspace/form-page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { loadEditable, loadItem } from "#workspace/load-item.ts";
import { requireEditor, teamToBuildOn } from "#workspace/session.ts";
import { BLANK } from "./draft.ts";
import { loadSet } from "./load-set.ts";
import { messages } from "./messages.ts";
import { EditSetForm, NewSetForm } from "./set-form.tsx";

export const generateMetadata = titled(messages, (t) => t.newSet);

export async function NewSetPage({ searchParams }: RouteProps): Promise<ReactNode> {
  const params = await searchParams;
  const [modelId, parentId] = [firstValue(params, "modelId"), firstValue(params, "parentId")];
  const current = await requireEditor(withParams("/parameter-sets/new", { modelId, parentId }));
  const parent = parentId ? await loadSet(parentId) : null;
  const model = modelId ? await loadItem(modelId) : null;
  const start = parent
    ? { ...BLANK, parent, model: parent.model, modelVersion: parent.modelVersion.number }
    : { ...BLANK, model: model?.kind === "MODEL" ? model : null };
  const t = await getMessages(messages);
  return (
    <FormPage title={t.newSet} back={{ href: "/parameter-sets", label: t.sets }}>
      <NewSetForm teamId={teamToBuildOn(parent ?? model, current).id} start={start} />
    </FormPage>
  );
}

export async function EditSetPage({ params }: RouteProps<"id">): Promise<ReactNode> {
  const { id } = await loadEditable((await params).id, "PARAMETER_SET", "edit");
  const set = await loadSet(id);
  const t = await getMessages(messages);
  return (
    <FormPage title={t.editSet} lead={t.editLead} back={{ href: hrefOf(set), label: set.name }}>
      <EditSetForm set={set} />
    </FormPage>
  );
}
