import { expect, test } from "vitest";
import { endGesture, historyOf, record, redo, undo } from "./history.ts";

const dragged = record(record(historyOf(0), 1, "drag"), 2, "drag");

test("a gesture undoes as one step, and redoes to its end", () => {
  expect(undo(dragged).present).toBe(0);
  expect(redo(undo(dragged)).present).toBe(2);
});

test("a second gesture on the same control is a second step", () => {
  expect(undo(record(endGesture(dragged), 3, "drag")).present).toBe(2);
});

test("an edit after an undo leaves nothing to redo", () => {
  expect(redo(record(undo(dragged), 5)).present).toBe(5);
});
