import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button, ButtonLink } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Row, Stack } from "#ui/page.tsx";
import { messages } from "./messages.ts";

interface Props {
  open: boolean;
  /** The item's own page. */
  href: string;
  onKeepBoth: () => void;
  onReplace: () => void;
  onClose: () => void;
}

export function ConflictDialog({ open, href, onKeepBoth, onReplace, onClose }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <Dialog open={open} onClose={onClose} title={t.conflict}>
      <Stack>
        <p>{t.conflictHelp}</p>
        <Row>
          <Button variant="primary" onClick={onKeepBoth}>
            {t.keepBoth}
          </Button>
          <Button onClick={onReplace}>{t.replace}</Button>
          <ButtonLink variant="quiet" href={href} target="_blank">
            {t.seeTheirs}
          </ButtonLink>
        </Row>
      </Stack>
    </Dialog>
  );
}
