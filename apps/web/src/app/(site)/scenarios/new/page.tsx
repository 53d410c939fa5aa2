import type { Metadata } from "next";
import { getMessages } from "#i18n/server.ts";
import { messages } from "#scenarios/messages.ts";

export { NewScenarioPage as default } from "#scenarios/new-scenario-page.tsx";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getMessages(messages)).newScenario };
}
