import type { Metadata } from "next";
import { getMessages } from "#i18n/server.ts";
import { messages } from "#models/messages.ts";

export { NewModelPage as default } from "#models/new-model-page.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).newModel };
}
