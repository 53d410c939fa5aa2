import { CompletionContext } from "@codemirror/autocomplete";
import { yaml } from "@codemirror/lang-yaml";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { modelCompletions } from "./completions.ts";

const HEAD = `format: 1
compartments: { S: 99, I: 1 }
parameters:
  beta: { default: 0.3, min: 0, max: 1, meaning: Transmission rate }
`;

const completeModel = modelCompletions((english) => english);

function offered(tail) {
  const state = EditorState.create({ doc: HEAD + tail, extensions: yaml() });
  return completeModel(new CompletionContext(state, state.doc.length, false))?.options ?? [];
}
const labels = (tail) => offered(tail).map(({ label }) => label);

test.each([
  "flows:\n  - { from: S, to: I, rate: 2 * b",
  'flows:\n  - { from: S, to: I, rate: "min(S, b',
  "expressions:\n  force: b",
])("offers names and functions in the unfinished formula %j", (tail) => {
  expect(labels(tail)).toEqual(expect.arrayContaining(["S", "I", "beta", "ramp", "t"]));
  expect(offered(tail).find(({ label }) => label === "beta").detail).toBe("Transmission rate");
});

test.each([
  ["flows:\n  - { from: S, to: I", ["S", "I"]],
  ["population: b", ["beta"]],
  ["outputs:\n  I: { capacity: i", ["ward", "icu"]],
  ["outputs:\n  I: { label: b", []],
  ["outputs:\n  I: { formula: S, l", []],
  ["description: b", []],
  ["expressions:\n  force: 1e", []],
])("offers only what fits after %j", (tail, expected) => {
  expect(labels(tail)).toEqual(expected);
});
