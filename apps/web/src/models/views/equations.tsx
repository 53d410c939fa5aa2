import { equationsOf, type Equation as Written, type Model } from "@cenario/model";
import { Fragment, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { Equation } from "#ui/equation.tsx";
import { messages } from "../messages.ts";
import styles from "../models.module.css";

const KINDS: Written["kind"][] = ["differential", "expression", "output", "initial"];

export function Equations({ model }: { model: Model }): ReactNode {
  const t = useMessages(messages);
  const all = equationsOf(model);
  return (
    <div role="group" aria-label={t.equations} tabIndex={0} className={styles.equations}>
      {KINDS.map((kind) => {
        const equations = all.filter((equation) => equation.kind === kind);
        return (
          <Fragment key={kind}>
            {equations.length > 0 && <strong>{t.equationKinds[kind]}</strong>}
            {equations.map(({ name, tex, text }) => (
              <Equation key={name} tex={tex} text={text} />
            ))}
          </Fragment>
        );
      })}
    </div>
  );
}
