import "server-only";
import type { Metadata } from "next";
import type { Dictionary } from "#i18n/messages.ts";
import { getMessages } from "#i18n/server.ts";

/** A `generateMetadata` for a page of the workbench, which search engines should leave out. */
export function titled<Messages>(
  dictionary: Dictionary<Messages>,
  titleIn: (messages: Messages) => string,
): () => Promise<Metadata> {
  return async () => ({ title: titleIn(await getMessages(dictionary)), robots: { index: false } });
}
