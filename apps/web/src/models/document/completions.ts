import { LANGUAGE_FUNCTIONS } from "@cenario/model";
import { MEASURES } from "@cenario/model/observations";
import type { Completion, CompletionSource } from "@codemirror/autocomplete";
import { ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { Translate } from "#translation/translator.ts";

type Node = ReturnType<typeof syntaxTree>["topNode"];

const NAMING_SECTIONS = ["compartments", "parameters", "inputs", "expressions", "outputs"];
const FORMULA_KEYS = ["rate", "formula", "initial"];
const PROSE_KEYS = ["label", "meaning", "unit"];
const CHOICES = new Map<string, readonly string[]>([
  ["kind", ["occupancy", "cumulative", "index"]],
  ["measure", MEASURES],
  ["capacity", ["ward", "icu"]],
  ["fixed", ["true", "false"]],
]);

const BUILT_INS: Completion[] = ["t", "pi"].map((label) => ({ label, type: "constant" }));

function entriesOf(state: EditorState, holder: Node | null | undefined): [string, Node][] {
  const mapping = holder?.getChild("BlockMapping") ?? holder?.getChild("FlowMapping");
  return (mapping?.getChildren("Pair") ?? []).map((pair) => {
    const key = pair.getChild("Key");
    return [key ? state.sliceDoc(key.from, key.to) : "", pair];
  });
}

/** Read from the editor's own tree, which unlike the checker's survives a half-typed line. */
function declaredNames(state: EditorState, sections: string[]): Completion[] {
  const tree = ensureSyntaxTree(state, state.doc.length) ?? syntaxTree(state);
  const names = entriesOf(state, tree.topNode.getChild("Document"))
    .filter(([section]) => sections.includes(section))
    .flatMap(([, section]) => entriesOf(state, section));
  const distinct = names.filter(
    ([name], index) => names.findIndex(([other]) => other === name) === index,
  );
  return distinct.map(([label, pair]) => {
    const words = entriesOf(state, pair).find(([key]) => key === "meaning" || key === "label")?.[1]
      .lastChild;
    return {
      label,
      type: "variable",
      boost: 1,
      detail: words ? state.sliceDoc(words.from, words.to) : undefined,
    };
  });
}

function optionsAt(state: EditorState, position: number, functions: Completion[]): Completion[] {
  const before = state.sliceDoc(0, position);
  const section = [...before.matchAll(/^(\w+):/gm)].at(-1)?.[1] ?? "";
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const [, key, value = ""] = /(\w+):\s([^:#]*)$/.exec(line) ?? [];
  // After a brace, or a comma outside quotes and brackets, comes a key and no value.
  if (key === undefined || /[{,]/.test(value.replace(/["'(].*/, ""))) return [];
  if (key === "population") return declaredNames(state, ["parameters"]);
  if (section === "flows" && (key === "from" || key === "to"))
    return declaredNames(state, ["compartments"]);
  const choices = CHOICES.get(key);
  if (choices) return choices.map((label) => ({ label, type: "enum" }));
  const takesFormula =
    ["compartments", "expressions", "outputs"].includes(section) && !PROSE_KEYS.includes(key);
  if (!takesFormula && !FORMULA_KEYS.includes(key)) return [];
  return [...declaredNames(state, NAMING_SECTIONS), ...functions, ...BUILT_INS];
}

/** The names, functions or choices that can stand at the cursor. */
export function modelCompletions(translate: Translate): CompletionSource {
  const functions = LANGUAGE_FUNCTIONS.map(({ name, signature, meaning }) => ({
    label: name,
    type: "function",
    detail: translate(signature).slice(name.length),
    info: translate(meaning).replaceAll("`", ""),
  }));
  return (context) => {
    const word = context.matchBefore(/\w+/);
    if (word ? /^\d/.test(word.text) : !context.explicit) return null;
    const from = word?.from ?? context.pos;
    return { from, options: optionsAt(context.state, from, functions), validFor: /^\w*$/ };
  };
}
