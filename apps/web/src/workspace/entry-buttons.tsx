"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Row } from "#ui/page.tsx";
import { messages } from "./messages.ts";

interface Props<Entry> {
  entries: Entry[];
  index: number;
  onChange: (entries: Entry[]) => void;
  /** Whether the order is the user's to choose. */
  movable?: boolean;
}

/** Moves or removes one entry of a list in a form. */
export function EntryButtons<Entry>(props: Props<Entry>): ReactNode {
  const { entries, index, onChange, movable } = props;
  const t = useMessages(messages);
  const moveUp = (): void =>
    onChange(entries.toSpliced(index - 1, 2, ...entries.slice(index - 1, index + 1).reverse()));
  return (
    <Row>
      {movable && index > 0 && (
        <Button size="small" variant="quiet" onClick={moveUp}>
          {t.up}
        </Button>
      )}
      <Button size="small" variant="quiet" onClick={() => onChange(entries.toSpliced(index, 1))}>
        {t.remove}
      </Button>
    </Row>
  );
}

/** A `key` for a new entry, which none of `entries` has. */
export function nextKey(entries: { key: number }[]): number {
  return Math.max(-1, ...entries.map(({ key }) => key)) + 1;
}
