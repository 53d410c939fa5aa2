"use client";

import { useEffect, useId, useRef, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "./button.tsx";
import styles from "./dialog.module.css";
import { messages } from "./messages.ts";

interface Props {
  open: boolean;
  onClose: () => void;
  title: string;
  children: ReactNode;
}

/** The browser's own modal: it traps the focus, closes on Escape and gives the focus back. */
export function Dialog({ open, onClose, title, children }: Props): ReactNode {
  const t = useMessages(messages);
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [open]);

  return (
    <dialog ref={dialog} aria-labelledby={titleId} className={styles.dialog} onClose={onClose}>
      <div className={styles.heading}>
        <h2 id={titleId}>{title}</h2>
        <Button variant="quiet" size="small" onClick={onClose}>
          {t.close}
        </Button>
      </div>
      {open && children}
    </dialog>
  );
}
