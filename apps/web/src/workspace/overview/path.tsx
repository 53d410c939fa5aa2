import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { messages } from "./messages.ts";
import styles from "./overview.module.css";
import { nextOf, type Step } from "./steps.ts";

export async function Path({
  steps,
  canEdit,
}: {
  steps: Step[];
  canEdit: boolean;
}): Promise<ReactNode> {
  const [t, format] = await Promise.all([getMessages(messages), getFormat()]);
  const next = nextOf(steps);
  return (
    <ol className={styles.path} aria-label={t.path}>
      {steps.map((step, index) => {
        const { name, isDone, made, count, listHref, action } = step;
        return (
          <li key={name} data-done={isDone} aria-current={step === next ? "step" : undefined}>
            <span className={styles.marker} aria-hidden>
              {isDone ? "✓" : index + 1}
            </span>
            <div className={styles.words}>
              <h2>
                {t.steps[name].title}
                {isDone && <span className="visually-hidden"> ({t.done})</span>}
              </h2>
              {!isDone && <p className="muted">{t.steps[name].help}</p>}
              {made.length > 0 && (
                <p className={styles.made}>
                  {made.map(({ href, name }) => (
                    <Link key={href} href={href}>
                      {name}
                    </Link>
                  ))}
                  {count > made.length && (
                    <Link href={listHref}>{t.more(format.number(count - made.length))}</Link>
                  )}
                </p>
              )}
            </div>
            {canEdit && action && (
              <ButtonLink variant={step === next ? "primary" : "quiet"} href={action.href}>
                {t.actions[action.name]}
              </ButtonLink>
            )}
          </li>
        );
      })}
    </ol>
  );
}
