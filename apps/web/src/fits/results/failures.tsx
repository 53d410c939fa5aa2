import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Notice } from "#ui/notice.tsx";
import { Sentences } from "../warnings/warning-list.tsx";
import { messages } from "./messages.ts";

/** The weeks, cut-offs or regions whose data allowed no fit. */
export async function Failures(props: {
  parts: { name: string; failure: string | null }[];
}): Promise<ReactNode> {
  const t = await getMessages(messages);
  const texts = props.parts.flatMap(({ name, failure }) => (failure ? `${name}: ${failure}` : []));
  if (texts.length === 0) return null;
  return (
    <Notice tone="warning" title={t.noFit}>
      <Sentences texts={texts} />
    </Notice>
  );
}
