import type { Metadata } from "next";
import { getMessages } from "#i18n/server.ts";
import { messages } from "#models/messages.ts";

export { ModelsPage as default } from "#models/models-page.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).models };
}
