"use client";

import { json } from "@codemirror/lang-json";
import { keymap, type EditorView } from "@codemirror/view";
import { graphql, graphqlLanguageSupport, updateSchema } from "cm6-graphql";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useLocale } from "#i18n/client.tsx";
import { Button } from "#ui/button.tsx";
import { CodeEditor } from "#ui/code-editor.tsx";
import { Select } from "#ui/field.tsx";
import { EmptyState, Notice } from "#ui/notice.tsx";
import { Columns, Row, Stack } from "#ui/page.tsx";
import { Loading } from "#ui/progress.tsx";
import { Tabs } from "#ui/tabs.tsx";
import { EXAMPLES } from "./examples.ts";
import { messages } from "./messages.ts";
import { SchemaDocs } from "./schema-docs.tsx";
import { useOperation } from "./use-operation.ts";
import { useSchema } from "./use-schema.ts";

// CodeMirror would add a line on this key, which here runs the query.
const LEAVE_RUN_KEY = keymap.of([{ key: "Mod-Enter", run: () => true }]);
const JSON_TEXT = [json(), LEAVE_RUN_KEY];

export function Explorer({ initialQuery }: { initialQuery?: string }): ReactNode {
  const locale = useLocale();
  const t = messages[locale];
  const { schema, problem: schemaProblem } = useSchema();
  const { result, problem, running, run, stop } = useOperation();
  const [query, setQuery] = useState(initialQuery ?? EXAMPLES[0]?.query ?? "");
  const [variables, setVariables] = useState("");
  const [runs, setRuns] = useState(0);
  const editor = useRef<EditorView>(null);
  const language = useMemo(
    () => [schema ? graphql(schema) : graphqlLanguageSupport(), LEAVE_RUN_KEY],
    [schema],
  );
  useEffect(() => {
    if (schema && editor.current) updateSchema(editor.current, schema);
  }, [schema]);

  function runAtCursor(): void {
    setRuns(runs + 1);
    run(query, variables, editor.current?.state.selection.main.head ?? 0);
  }

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === "Enter" && (ctrlKey || metaKey)) runAtCursor();
  }

  const examples = EXAMPLES.map((example) => ({
    value: example.query,
    label: example.title[locale],
  }));
  const isExample = examples.some(({ value }) => value === query);
  const answer = result ? (
    <CodeEditor label={t.result} value={result} extensions={JSON_TEXT} height="36rem" />
  ) : running ? (
    <Loading />
  ) : (
    <EmptyState title={t.noResult} />
  );
  const docs = schema ? <SchemaDocs schema={schema} /> : <Loading />;

  return (
    <div className="needs-script" onKeyDown={onKeyDown}>
      <Columns>
        <Stack gap={3}>
          <Select
            label={t.example}
            options={isExample ? examples : [{ value: query, label: t.ownQuery }, ...examples]}
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
          <CodeEditor
            label={t.query}
            value={query}
            onChange={setQuery}
            extensions={language}
            height="25rem"
            viewRef={editor}
          />
          <Row gap={3}>
            <Button variant="primary" onClick={running ? stop : runAtCursor}>
              {running ? t.stop : t.run}
            </Button>
            <span className="muted">{t.keys}</span>
          </Row>
          <p className="muted" aria-hidden>
            {t.variables}
          </p>
          <CodeEditor
            label={t.variables}
            value={variables}
            onChange={setVariables}
            extensions={JSON_TEXT}
            height="5rem"
          />
        </Stack>
        {/* A new key brings the result to the front on each run. */}
        <Tabs
          key={runs}
          label={t.panels}
          tabs={[
            {
              label: t.result,
              content: problem ? <Notice tone="danger">{problem}</Notice> : answer,
            },
            {
              label: t.schema,
              content: schemaProblem ? <Notice tone="danger">{schemaProblem}</Notice> : docs,
            },
          ]}
        />
      </Columns>
    </div>
  );
}
