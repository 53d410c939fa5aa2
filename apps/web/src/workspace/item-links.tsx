"use client";

import type { ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Link } from "#ui/link.tsx";
import { hrefOf, type ItemKind } from "./href-of.ts";
import { messages } from "./messages.ts";

interface Props {
  items: { id: string; kind: ItemKind; name: string }[];
}

/** A short list of items of mixed kinds. */
export function ItemLinks({ items }: Props): ReactNode {
  const t = useMessages(messages);
  return (
    <ul>
      {items.map((item) => (
        <li key={item.id}>
          <Link href={hrefOf(item)}>{item.name}</Link>{" "}
          <span className="muted">{t.kind[item.kind]}</span>
        </li>
      ))}
    </ul>
  );
}
