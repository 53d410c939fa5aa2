"use client";

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { Compartment, EditorState, Prec, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { useEffect, useEffectEvent, useRef, type ReactNode, type RefObject } from "react";
import styles from "./code-editor.module.css";

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.modifier], color: "var(--chart-4)" },
  { tag: [tags.propertyName, tags.typeName], color: "var(--chart-1)" },
  { tag: [tags.attributeName, tags.variableName], color: "var(--chart-6)" },
  { tag: tags.string, color: "var(--chart-3)" },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], color: "var(--chart-2)" },
  { tag: tags.comment, color: "var(--muted)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.55" },
  ".cm-cursor": { borderColor: "var(--ink)" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "none" },
  ".cm-selectionBackground": { background: "var(--line) !important" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--muted)", border: "0" },
  ".cm-tooltip, .cm-panels": { background: "var(--wash)", color: "var(--ink)" },
});

const configuration = new Compartment();

interface Props {
  label: string;
  value: string;
  /** Without it the text can be read and not changed. */
  onChange?: (value: string) => void;
  /** The language and the like. Keep it the same between renders. */
  extensions: Extension;
  height: string;
  viewRef?: RefObject<EditorView | null>;
}

export function CodeEditor({
  label,
  value,
  onChange,
  extensions,
  height,
  viewRef,
}: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const readOnly = !onChange;
  const report = useEffectEvent((text: string) => text === value || onChange?.(text));

  useEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        basicSetup,
        theme,
        syntaxHighlighting(highlighting),
        Prec.high(configuration.of([])),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && report(state.doc.toString()),
        ),
      ],
    });
    view.current = editor;
    if (viewRef) viewRef.current = editor;
    return () => editor.destroy();
  }, [viewRef]);

  useEffect(() => {
    const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
    const effects = configuration.reconfigure([
      extensions,
      attributes,
      EditorState.readOnly.of(readOnly),
    ]);
    view.current?.dispatch({ effects });
  }, [extensions, label, readOnly]);

  useEffect(() => {
    const doc = view.current?.state.doc;
    if (!doc || doc.toString() === value) return;
    view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: value } });
  }, [value]);

  return <div ref={parent} className={styles.editor} style={{ height }} />;
}
