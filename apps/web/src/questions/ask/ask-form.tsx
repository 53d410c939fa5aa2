"use client";

import { usePathname, useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { withParams } from "#workspace/href-of.ts";
import styles from "./ask.module.css";
import { DraftFields } from "./draft-fields.tsx";
import { writeDraft, type Askable, type Draft } from "./draft.ts";
import { messages } from "./messages.ts";

interface Props {
  report: Askable;
  /** The question that `children` answer. */
  answered: Draft;
  children: ReactNode;
}

const PAUSE_MS = 400;

/** Keeps its question in the page's address, so the server answers it and a link shares it. */
export function AskForm({ report, answered, children }: Props): ReactNode {
  const t = useMessages(messages);
  const [router, path] = [useRouter(), usePathname()];
  const form = useRef<HTMLFormElement>(null);
  const [draft, setDraft] = useState(answered);
  const [isComputing, startTransition] = useTransition();
  const isStale = writeDraft(draft) !== writeDraft(answered);
  const scenario = report.scenarios.find(({ id }) => id === draft.scenarioId);

  useEffect(() => {
    if (!isStale) return;
    const timer = setTimeout(() => {
      // A field whose text is no number holds null, which would ask another question.
      if (!form.current?.checkValidity()) return;
      const address = withParams(path, { ask: writeDraft(draft) });
      startTransition(() => router.replace(address, { scroll: false }));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft, isStale, path, router]);

  return (
    <div className={styles.desk}>
      <form
        ref={form}
        aria-label={t.ask}
        className={`${styles.form} needs-script`}
        onSubmit={(event) => event.preventDefault()}
      >
        {scenario && <DraftFields {...{ report, scenario, draft }} onChange={setDraft} />}
      </form>
      <div className={styles.answer} aria-busy={isStale} inert={isStale}>
        {children}
      </div>
      <p role="status" className="visually-hidden">
        {isComputing && t.computing}
      </p>
    </div>
  );
}
