import type { ReactNode } from "react";
import type { Locale } from "#i18n/locale.ts";
import figureStyles from "#report/figure/figure.module.css";
import { getTranslate } from "#translation/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Disclosure } from "#ui/disclosure.tsx";
import { Notice } from "#ui/notice.tsx";
import { AnswerChart } from "#site/on-demand.ts";
import { captionsOf } from "./captions.ts";
import type { Place } from "./place.ts";
import { sweepOf, type Question } from "./question.ts";
import { SweepTable } from "./sweep-table.tsx";
import { Wording } from "./wording.ts";

interface Props {
  question: Question;
  place: Place;
  locale: Locale;
  /** The address of the chart's file, given its extension. */
  fileOf: (extension: string) => string;
  /** An editor's buttons. */
  children?: ReactNode;
}

export async function QuestionFigure(props: Props): Promise<ReactNode> {
  const { question, place, locale, fileOf, children } = props;
  const translate = await getTranslate();
  const words = new Wording(question, locale);
  const { t } = words;
  const { title, subtitle, caveats } = captionsOf(words);
  const sweep = sweepOf(question);
  return (
    <figure className={figureStyles.figure}>
      <figcaption>
        <h3>{title}</h3>
        <p className="muted">{subtitle}</p>
      </figcaption>
      {caveats.length > 0 && <Notice tone="warning">{caveats.join(" ")}</Notice>}
      {sweep ? (
        <>
          <AnswerChart question={question} place={place} />
          <div className={`${figureStyles.takeAway} screen-only`}>
            {["SVG", "PNG"].map((format) => (
              <ButtonLink
                key={format}
                href={fileOf(format.toLowerCase())}
                download
                variant="quiet"
                size="small"
                aria-label={t.download(format)}
              >
                ↓ {format}
              </ButtonLink>
            ))}
            <Disclosure summary={t.table}>
              <SweepTable words={words} sweep={sweep} />
            </Disclosure>
          </div>
        </>
      ) : (
        <Notice tone="warning" title={t.unanswered}>
          {translate(question.problem ?? "")}
        </Notice>
      )}
      {children}
    </figure>
  );
}
