import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { withChange } from "../draft/draft.ts";
import { newChange } from "../draft/new-change.ts";
import type { Editing } from "../draft/use-draft.ts";
import { effectOf } from "../timeline/effect-of.ts";
import { ChangeFields } from "./change-fields.tsx";
import styles from "./controls.module.css";
import { messages } from "./messages.ts";

function ChangeCard({ editing, index }: { editing: Editing; index: number }): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const { changes } = editing.draft;
  const others = changes.toSpliced(index, 1);
  const number = index + 1;
  const moves = [
    { to: index - 1, sign: "↑", label: t.earlier(number) },
    { to: index + 1, sign: "↓", label: t.later(number) },
  ];
  return (
    <div role="group" aria-label={t.change(number)} className={styles.card}>
      <header>
        <strong>
          {number}. {effectOf(changes[index], format)}
        </strong>
        {changes.length > 1 &&
          moves.map(({ to, sign, label }) => {
            const canMove = to >= 0 && to < changes.length;
            const move = (): void =>
              editing.edit({ changes: others.toSpliced(to, 0, changes[index]) });
            return (
              // Not `disabled`, which would drop the focus as the change reaches the end of the list.
              <Button
                key={sign}
                size="small"
                variant="quiet"
                aria-label={label}
                aria-disabled={!canMove}
                onClick={canMove ? move : undefined}
              >
                {sign}
              </Button>
            );
          })}
        <Button
          size="small"
          variant="quiet"
          aria-label={t.removeChange(number)}
          onClick={() => editing.edit({ changes: others })}
        >
          {t.remove}
        </Button>
      </header>
      <ChangeFields editing={editing} index={index} />
    </div>
  );
}

export function Changes({ editing }: { editing: Editing }): ReactNode {
  const t = useMessages(messages);
  const { setting, draft, edit } = editing;
  const { changes } = draft;
  if (!setting.model.parameters.some(({ changeable }) => changeable)) {
    return <p className={styles.note}>{t.nothingChangeable}</p>;
  }

  function add(): void {
    const change = newChange(setting, draft);
    if (change) edit({ changes: withChange(changes, change) });
  }

  return (
    <>
      {changes.length === 0 && <p className={styles.note}>{t.noChanges}</p>}
      {changes.map(({ key }, index) => (
        <ChangeCard key={key} editing={editing} index={index} />
      ))}
      {changes.length > 1 && <p className={styles.note}>{t.inOrder}</p>}
      <Button size="small" onClick={add}>
        {t.addChange}
      </Button>
    </>
  );
}
