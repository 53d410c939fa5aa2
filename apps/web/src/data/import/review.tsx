"use client";

import { useState, type ReactNode } from "react";
import { useLeaveGuard } from "#editing/use-leave-guard.ts";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { Button, ButtonLink } from "#ui/button.tsx";
import { Disclosure } from "#ui/disclosure.tsx";
import { Columns, Row, Section, Stack } from "#ui/page.tsx";
import { LIST_PATHS, withParams } from "#workspace/href-of.ts";
import styles from "../data.module.css";
import { messages as dataMessages } from "../messages.ts";
import { Storing, type ImportResult } from "../storing.tsx";
import { Warnings } from "../warnings.tsx";
import { messages } from "./messages.ts";
import { OptionField } from "./option-fields.tsx";
import { OPTION_NAMES } from "./option-text.ts";
import type { Asked, Options, Preview, Upload } from "./preview.ts";
import { Question } from "./question.tsx";
import { isLarge, Reader } from "./reader.tsx";
import { RegionTable, type RegionChoices } from "./region-table.tsx";
import { SeriesCards } from "./series-cards.tsx";
import { StoreForm } from "./store-form.tsx";

export interface Setting {
  teamId: string;
  /** The dataset that is being revised. */
  datasetId?: string;
  importNames: string[];
}

interface Props extends Setting {
  upload: Upload;
  onStartOver: () => void;
}

/** From an upload to its import: what was understood, the user's corrections, and the job. */
export function Review({ teamId, datasetId, importNames, upload, onStartOver }: Props): ReactNode {
  const t = useMessages(messages);
  const [draft, setDraft] = useState<Asked>({ options: {}, datasetId });
  const [asked, setAsked] = useState(draft);
  const [read, setRead] = useState<{ asked: Asked; preview: Preview }>();
  // It outlives a correction that the reader refuses, so that the correction can be undone.
  const [understood, setUnderstood] = useState<Preview>();
  const [choices, setChoices] = useState<RegionChoices>({ leftOut: new Set(), matches: new Map() });
  // Counts the questions answered, whose answers the fields of options must then show.
  const [answers, setAnswers] = useState(0);
  const [jobId, setJobId] = useState<string>();
  const corrections =
    Object.keys(draft.options).length + choices.leftOut.size + choices.matches.size;
  useLeaveGuard(!jobId && corrections > 0);

  function revise(change: Partial<Asked>, readsNow = !isLarge(upload)): void {
    const next = { ...draft, ...change };
    setDraft(next);
    if (readsNow) setAsked(next);
  }
  const setOptions = (change: Options): void =>
    revise({ options: { ...draft.options, ...change } });
  function answer(options: Options): void {
    revise({ options }, true);
    setAnswers(answers + 1);
  }
  function show(preview: Preview): void {
    setRead({ asked, preview });
    if (!preview.problem) setUnderstood(preview);
  }

  const isReading = read?.asked !== asked;
  const problem = isReading ? null : read.preview.problem;
  const isCurrent = read?.asked.options === draft.options && !read.preview.problem;
  const another = <Button onClick={onStartOver}>{t.another}</Button>;
  return (
    <>
      {jobId && <Ending jobId={jobId} another={another} onBack={() => setJobId(undefined)} />}
      <div hidden={!!jobId}>
        <Stack gap={6}>
          <Section
            title={upload.name}
            lead={understood && <Summary preview={understood} />}
            actions={another}
          >
            {understood && <Warnings warnings={understood.warnings} />}
          </Section>
          {understood && (
            <SeriesCards
              preview={understood}
              corrections={draft.options.columns ?? []}
              onChange={(columns) => setOptions({ columns })}
            />
          )}
          {(understood || problem) && (
            <Disclosure summary={t.howRead}>
              <Columns key={answers} gap={4}>
                {OPTION_NAMES.map((name) => (
                  <OptionField
                    key={name}
                    name={name}
                    options={draft.options}
                    mapping={understood?.mapping ?? null}
                    onChange={(value) => setOptions({ [name]: value })}
                  />
                ))}
              </Columns>
            </Disclosure>
          )}
          {understood && (
            <RegionTable
              teamId={teamId}
              regions={understood.regions}
              choices={choices}
              onChange={setChoices}
            />
          )}
          {understood && (
            <StoreForm
              {...{ upload, choices, importNames }}
              preview={understood}
              asked={isCurrent ? draft : undefined}
              onRename={(name) => revise({ name })}
              onStarted={setJobId}
            />
          )}
          <div className={understood && styles.status}>
            {isReading && (
              <Reader
                upload={upload}
                asked={asked}
                onRead={show}
                onRetry={() => revise({}, true)}
              />
            )}
            {problem && <Question problem={problem} options={draft.options} onAnswer={answer} />}
            {draft !== asked && (
              <Button variant="primary" onClick={() => setAsked(draft)}>
                {t.readAgain}
              </Button>
            )}
          </div>
        </Stack>
      </div>
    </>
  );
}

function Summary({ preview: { content, regions } }: { preview: Preview }): ReactNode {
  const [t, words, format] = [useMessages(messages), useMessages(dataMessages), useFormat()];
  const dates = regions.flatMap(({ from, to }) => [from, to]).sort();
  const span = words.span(format.date(dates[0] ?? ""), format.date(dates.at(-1) ?? ""));
  return `${content ? t.contents[content] : ""} ${t.found(format.number(regions.length), span)}`;
}

function Ending({
  jobId,
  another,
  onBack,
}: {
  jobId: string;
  another: ReactNode;
  onBack: () => void;
}): ReactNode {
  const t = useMessages(messages);
  const [result, setResult] = useState<ImportResult | null>();
  const onlyDataset =
    result?.content === "OBSERVATIONS" && result.items.length === 1 ? result.items[0] : undefined;
  return (
    <Stack>
      <Storing jobId={jobId} label={t.storing} onEnd={setResult} />
      <Row>
        {result === null && <Button onClick={onBack}>{t.back}</Button>}
        {onlyDataset && (
          <ButtonLink
            variant="primary"
            href={withParams("/fits/new", { datasetId: onlyDataset.id })}
          >
            {t.toFit}
          </ButtonLink>
        )}
        {result && (
          <>
            <ButtonLink
              variant={onlyDataset ? undefined : "primary"}
              href={LIST_PATHS[result.content === "OBSERVATIONS" ? "DATASET" : "PROJECTION"]}
            >
              {t.toData}
            </ButtonLink>
            {another}
          </>
        )}
      </Row>
    </Stack>
  );
}
