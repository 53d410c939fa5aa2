"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button, ButtonLink } from "#ui/button.tsx";
import { Notice } from "#ui/notice.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { historyHref } from "./href-of.ts";
import { messages } from "./messages.ts";
import type { ChangeState } from "./use-change.ts";

interface Props {
  change: ChangeState;
  /** Sends the change again. After a conflict, the user may choose it. */
  onRetry?: () => void;
}

/** Says why a change was refused, and offers a way on. `ChangeForm` has one built in. */
export function Problem({ change, onRetry }: Props): ReactNode {
  const { failure, conflict, catchUp } = change;
  const t = useMessages(messages);
  if (!failure) return null;
  if (failure.code === "OFFLINE") return <Notice tone="danger">{t.offline}</Notice>;
  if (failure.code === "UNAUTHENTICATED") {
    return (
      <Notice tone="danger">
        {t.signedOut}{" "}
        <a href="/sign-in" target="_blank">
          {t.signInAgain}
        </a>
      </Notice>
    );
  }
  if (failure.code !== "CONFLICT") return <Notice tone="danger">{failure.message}</Notice>;

  const canOverwrite = conflict && onRetry;
  return (
    <Notice tone="danger" title={t.conflict}>
      <Stack gap={3}>
        <p>
          {failure.message} {canOverwrite && t.conflictHelp}
        </p>
        <Row>
          {canOverwrite && (
            <>
              <ButtonLink size="small" href={historyHref({ id: conflict.itemId })} target="_blank">
                {t.seeTheirs}
              </ButtonLink>
              <Button
                size="small"
                onClick={() => {
                  conflict.acceptOverwrite();
                  onRetry();
                }}
              >
                {t.saveMine}
              </Button>
            </>
          )}
          <Button size="small" onClick={conflict ? () => location.reload() : catchUp}>
            {conflict ? t.discardMine : t.reload}
          </Button>
        </Row>
      </Stack>
    </Notice>
  );
}
