import type { ReactNode } from "react";
import type { Reading } from "#report/reading.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Section } from "#ui/page.tsx";
import { loadPlace, loadQuestions } from "./load-questions.ts";
import { messages } from "./messages.ts";
import { QuestionFigure } from "./question-figure.tsx";
import type { Question } from "./question.ts";

interface Props {
  reading: Reading;
  /** For the page on which questions are edited: each one's buttons. */
  actionsFor?: (question: Question) => ReactNode;
}

/** A report's decisions and sweeps, whether it is live, previewed or published. */
export async function Questions({ reading, actionsFor }: Props): Promise<ReactNode> {
  const [questions, place] = await Promise.all([loadQuestions(reading), loadPlace(reading)]);
  const { report, locale } = reading;
  const t = messages[locale];
  const ask = place.editsIn && !actionsFor && (
    <div className="screen-only">
      <ButtonLink size="small" href={`${report.path}/questions`}>
        {t.edit}
      </ButtonLink>
    </div>
  );
  if (questions.length === 0) return ask;
  return (
    <Section id="questions" title={t.heading} actions={ask}>
      {questions.map((question) => (
        <QuestionFigure
          key={question.position}
          {...{ question, place, locale }}
          fileOf={(extension) => `${report.path}/questions/${question.position + 1}.${extension}`}
        >
          {actionsFor?.(question)}
        </QuestionFigure>
      ))}
    </Section>
  );
}
