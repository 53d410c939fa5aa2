"use client";

import dynamic from "next/dynamic";
import { useMemo, useState, type ReactNode } from "react";
import { FitWidth } from "#chart/fit-width.tsx";
import { WithApi } from "#graphql/provider.tsx";
import { useLocale } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import type { Case } from "./branch-form.tsx";
import { statedAnswer } from "./captions.ts";
import { readingsAt, valuesAt } from "./cells.ts";
import type { Place } from "./place.ts";
import { sweepOf, type Question } from "./question.ts";
import styles from "./questions.module.css";
import { SweepPlot } from "./sweep-plot.tsx";
import { Wording } from "./wording.ts";

const BranchForm = dynamic(() => import("./branch-form.tsx").then((it) => it.BranchForm));

/** A question's chart, from which any case, or the answer itself, can be made a scenario. */
export function AnswerChart({ question, place }: { question: Question; place: Place }): ReactNode {
  const locale = useLocale();
  const words = useMemo(() => new Wording(question, locale), [question, locale]);
  const [picked, pick] = useState<Case>();
  const sweep = sweepOf(question);
  if (!sweep) return null;
  const answer = question.decision?.verdict === "FOUND" ? statedAnswer(question.decision) : null;
  const close = (): void => pick(undefined);
  return (
    <>
      <FitWidth>
        {(width) => (
          <SweepPlot
            {...{ words, sweep, width }}
            onPick={(cell) =>
              pick({ values: valuesAt(sweep, cell), readings: readingsAt(words, sweep, cell) })
            }
          />
        )}
      </FitWidth>
      <div className={`${styles.tools} needs-script screen-only`}>
        {answer !== null && (
          <Button size="small" onClick={() => pick({ values: [answer], readings: [] })}>
            {words.t.branch}
          </Button>
        )}
        <p className="muted">{words.t.hint}</p>
      </div>
      <Dialog open={picked !== undefined} onClose={close} title={words.t.branch}>
        {picked && (
          <WithApi>
            <BranchForm {...{ words, place, picked }} onDone={close} />
          </WithApi>
        )}
      </Dialog>
    </>
  );
}
