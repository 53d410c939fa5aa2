import type { ModelProblem } from "@cenario/model";
import { yaml, yamlLanguage } from "@codemirror/lang-yaml";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useEffect, useMemo, useRef, type ReactNode } from "react";
import { useMessages } from "#i18n/client.tsx";
import { useTranslate } from "#translation/client.ts";
import { Button } from "#ui/button.tsx";
import { CodeEditor } from "#ui/code-editor.tsx";
import { messages } from "../messages.ts";
import styles from "../models.module.css";
import { modelCompletions } from "./completions.ts";
import { describeProblem, diagnosticOf, rangeOf, replacementFor } from "./diagnostics.ts";

const EXTENSIONS = [
  yaml(),
  lintGutter(),
  EditorView.lineWrapping,
  // Indentation has meaning in YAML, so the rest of a wrapped line must not look like a new key.
  EditorView.theme({ ".cm-line": { paddingLeft: "7ch", textIndent: "-6ch" } }),
];

interface Props {
  value: string;
  onChange: (value: string) => void;
  /** The last text that was checked, which may lag behind the value. */
  checked: { text: string; problems: ModelProblem[] } | null;
}

export function DocumentEditor({ value, onChange, checked }: Props): ReactNode {
  const t = useMessages(messages);
  const translate = useTranslate();
  const extensions = useMemo(
    () => [...EXTENSIONS, yamlLanguage.data.of({ autocomplete: modelCompletions(translate) })],
    [translate],
  );
  const view = useRef<EditorView>(null);
  useEffect(() => {
    const state = view.current?.state;
    if (!state || state.doc.toString() !== checked?.text) return;
    const diagnostics = checked.problems.map((problem) =>
      diagnosticOf(state.doc, problem, t.use, translate),
    );
    view.current?.dispatch(setDiagnostics(state, diagnostics));
  }, [checked, t, translate]);

  const doc = Text.of((checked?.text ?? "").split("\n"));

  function goTo(problem: ModelProblem, insert?: string): void {
    if (checked?.text !== value) return;
    const { from, to } = rangeOf(doc, problem);
    const selection = { anchor: from, head: insert ? from + insert.length : to };
    view.current?.dispatch({
      changes: insert ? { from, to, insert } : [],
      selection,
      scrollIntoView: true,
    });
    view.current?.focus();
  }

  return (
    <div className={styles.document}>
      <CodeEditor
        label={t.document}
        height="min(68vh, 44rem)"
        extensions={extensions}
        viewRef={view}
        {...{ value, onChange }}
      />
      <p role="status" className="muted">
        {checked ? t.mistakes(checked.problems.length) : t.checking} {t.keys}
      </p>
      <ul aria-label={t.problems} className={styles.problems}>
        {checked?.problems.map((problem, index) => {
          const word = replacementFor(doc, problem);
          return (
            <li key={index}>
              <Button size="small" variant="quiet" onClick={() => goTo(problem)}>
                {t.line(problem.line)}
              </Button>
              <span>{describeProblem(problem, translate)}</span>
              {word && (
                <Button size="small" onClick={() => goTo(problem, word)}>
                  {t.use(word)}
                </Button>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
