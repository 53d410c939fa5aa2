import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { getMessages } from "#i18n/server.ts";
import { loadComparison } from "#report/load-comparison.ts";
import type { Reading } from "#report/reading.ts";
import { firstValue } from "#site/first-value.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { EmptyState, Notice } from "#ui/notice.tsx";
import { Page, PageHeader, Section } from "#ui/page.tsx";
import { hrefOf, withParams } from "#workspace/href-of.ts";
import { loadPlace } from "../load-questions.ts";
import { QuestionFigure } from "../question-figure.tsx";
import { Questions } from "../questions.tsx";
import { AskForm } from "./ask-form.tsx";
import { AskableFields, firstDraft, SavedFields, writeDraft, type Draft } from "./draft.ts";
import { answerDraft } from "./load-draft.ts";
import { messages } from "./messages.ts";
import { AddButton, RemoveButton } from "./question-buttons.tsx";

const Askable = graphql(
  `
    query Askable($id: ID!, $locale: String) {
      comparison(id: $id) {
        revision
        questions {
          ...SavedFields
        }
        report(locale: $locale) {
          ...AskableFields
        }
      }
    }
  `,
  [AskableFields, SavedFields],
);

async function Desk(props: { id: string; reading: Reading; ask?: string }): Promise<ReactNode> {
  const { id, reading, ask } = props;
  const { locale, path } = reading;
  const t = messages[locale];
  const [{ comparison }, place] = await Promise.all([
    query(Askable, { id, locale }),
    loadPlace(reading),
  ]);
  const { report, revision, questions } = comparison ?? notFound();
  const likeliest =
    report?.scenarios.find(({ changes }) => changes.length > 0) ?? report?.scenarios[0];
  if (!report || !likeliest) notFound();

  const first = firstDraft(report, likeliest);
  const { draft: given, question, problem } = await answerDraft(id, ask ?? writeDraft(first));
  const isOfReport = (draft: Draft): boolean =>
    report.scenarios.some(({ id }) => id === draft.scenarioId);
  const draft = given && isOfReport(given) ? given : first;
  const text = writeDraft(draft);
  const isSaved = questions.some((saved) => writeDraft(saved) === text);
  const canEdit = place.editsIn !== undefined;
  return (
    <>
      <Section title={t.ask}>
        <AskForm report={report} answered={draft}>
          {question ? (
            <QuestionFigure
              {...{ question, place, locale }}
              fileOf={(extension) =>
                withParams(`${path}/questions/${question.position + 1}.${extension}`, { ask: text })
              }
            >
              {isSaved && <Notice tone="success">{t.added}</Notice>}
              {!isSaved && canEdit && <AddButton {...{ id, revision }} question={draft} />}
              {!isSaved && !canEdit && <p className="muted">{t.readOnly}</p>}
            </QuestionFigure>
          ) : (
            <Notice tone="danger" title={t.refused}>
              {problem}
            </Notice>
          )}
        </AskForm>
      </Section>
      {questions.length === 0 && <EmptyState title={t.none}>{t.noneHelp}</EmptyState>}
      <Questions
        reading={reading}
        actionsFor={({ position }) => canEdit && <RemoveButton {...{ id, revision, position }} />}
      />
    </>
  );
}

export async function askMetadata({ params }: RouteProps<"id">): Promise<Metadata> {
  const { comparison } = (await loadComparison((await params).id)) ?? notFound();
  return { title: `${(await getMessages(messages)).title} · ${comparison.name}` };
}

export async function AskPage({ params, searchParams }: RouteProps<"id">): Promise<ReactNode> {
  const { comparison, reading, problem } = (await loadComparison((await params).id)) ?? notFound();
  const { id, name } = comparison;
  const t = await getMessages(messages);
  return (
    <Page width="wide">
      <PageHeader
        eyebrow={<Link href={hrefOf({ kind: "COMPARISON", id })}>{name}</Link>}
        title={t.title}
        lead={t.lead}
      />
      {reading ? (
        <Desk {...{ id, reading }} ask={firstValue(await searchParams, "ask")} />
      ) : (
        <Notice tone="danger" title={t.cannotRun}>
          {problem}
        </Notice>
      )}
    </Page>
  );
}
