import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { titled } from "#site/titled.ts";
import { FormPage } from "#workspace/form-page.tsx";
import { requireEditor } from "#workspace/session.ts";
import { ImportForm } from "./import-form.tsx";
import { messages } from "./messages.ts";

export const generateMetadata = titled(messages, (t) => t.importBundle);

export async function ImportBundlePage(): Promise<ReactNode> {
  const team = await requireEditor("/comparisons/import");
  const t = await getMessages(messages);
  return (
    <FormPage
      title={t.importBundle}
      lead={t.importLead(team.name)}
      back={{ href: "/comparisons", label: t.comparisons }}
    >
      <ImportForm teamId={team.id} />
    </FormPage>
  );
}
