import type { Metadata } from "next";
import { getMessages } from "#i18n/server.ts";
import { messages } from "#scenarios/messages.ts";

export { ScenariosPage as default } from "#scenarios/scenarios-page.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).scenarios };
}
