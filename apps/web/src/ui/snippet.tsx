"use client";

import { useRef, useState, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "./button.tsx";
import { messages } from "./messages.ts";
import styles from "./snippet.module.css";

interface Props {
  label: string;
  /** Set in the page's type, as a citation is. */
  prose?: boolean;
  children: string;
}

/** Text to take away: a query, a command, a token. */
export function Snippet({ label, prose, children }: Props): ReactNode {
  const t = useMessages(messages);
  const text = useRef<HTMLPreElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(children);
      setCopied(children);
    } catch {
      // Pages on plain HTTP have no clipboard, so leave the text ready for Ctrl+C.
      if (text.current) getSelection()?.selectAllChildren(text.current);
    }
  }

  return (
    <div role="group" aria-label={label} className={styles.snippet}>
      <pre ref={text} data-prose={prose}>
        {children}
      </pre>
      <span className="needs-script" aria-live="polite">
        <Button size="small" onClick={() => void copy()}>
          {copied === children ? t.copied : t.copy}
        </Button>
      </span>
    </div>
  );
}
