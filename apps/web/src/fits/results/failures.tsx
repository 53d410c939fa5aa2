import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Notice } from "#ui/notice.tsx";
import { Sentences } from "../warnings/warning-list.tsx";
import { messages } from "./messages.ts";

/** The weeks, cut-offs or regions whose data allowed no fit. */
export function Failures(props: { parts: { name: string; failure: string | null }[] }): ReactNode {
  const t = useMessages(messages);
  const texts = props.parts.flatMap(({ name, failure }) => (failure ? `${name}: ${failure}` : []));
  if (texts.length === 0) return null;
  return (
    <Notice tone="warning" title={t.noFit}>
      <Sentences texts={texts} />
    </Notice>
  );
}
