"use client";

import { useEffect, useRef, type ReactNode, type SyntheticEvent } from "react";
import { useLeaveGuard } from "#editing/use-leave-guard.ts";
import { useMessages } from "#i18n/client.tsx";
import { Button, ButtonLink } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row } from "#ui/page.tsx";
import { messages } from "./messages.ts";
import { Problem } from "./problem.tsx";
import type { ChangeState } from "./use-change.ts";
import { useHydrated } from "./use-hydrated.ts";
import styles from "./workspace.module.css";

interface Props {
  change: ChangeState;
  /** The submit button's. */
  label: string;
  variant?: "primary" | "secondary" | "danger";
  /** `typed` reads a field by its `name`, for forms that keep no state of their own. */
  onSubmit: (typed: (name: string) => string) => unknown;
  /** For a form that is a page of its own, whose buttons then stay in sight. */
  cancelHref?: string;
  /** Leaving the page then asks first. */
  isEdited?: boolean;
  children?: ReactNode;
}

/** A form for a `useChange` or `useSave`: its fields, why it was refused, and its button. */
export function ChangeForm(props: Props): ReactNode {
  const {
    change,
    label,
    variant = "primary",
    onSubmit,
    cancelHref,
    isEdited = false,
    children,
  } = props;
  const t = useMessages(messages);
  const form = useRef<HTMLFormElement>(null);
  const isReady = useHydrated();
  useLeaveGuard(isEdited);

  useEffect(() => {
    if (!change.failure) return;
    const mistake = form.current?.querySelector<HTMLElement>("[aria-invalid], [data-invalid]");
    mistake?.scrollIntoView({ block: "center" });
    mistake?.focus();
  }, [change.failure]);

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    // React would pass it on to a form around this one's dialog.
    event.stopPropagation();
    const fields = new FormData(event.currentTarget);
    if (!change.busy) onSubmit((name) => (fields.get(name) as string | null) ?? "");
  }

  // Should a browser ever send the form itself, POST keeps what was typed out of the address.
  return (
    <form ref={form} method="post" className={styles.form} onSubmit={submit}>
      {children}
      <div className={styles.ending} data-sticky={!!cancelHref}>
        {change.failure && (
          <div className={change.failure.field && styles.unlessBesideField}>
            <Problem change={change} onRetry={() => form.current?.requestSubmit()} />
          </div>
        )}
        <noscript>
          <Notice tone="warning">{t.needsScript}</Notice>
        </noscript>
        <Row>
          <Button type="submit" variant={variant} busy={change.busy} disabled={!isReady}>
            {label}
          </Button>
          {cancelHref && (
            <ButtonLink variant="quiet" href={cancelHref}>
              {t.cancel}
            </ButtonLink>
          )}
        </Row>
      </div>
    </form>
  );
}
