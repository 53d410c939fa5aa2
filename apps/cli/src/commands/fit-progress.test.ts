import { expect, test } from "vitest";
import { ProgressBar } from "./fit-progress.ts";

function drawn(columns) {
  const written = [];
  const bar = new ProgressBar({ columns, write: (text) => written.push(text) });
  bar.show({ phase: "search", share: 0.25, evaluations: 512, objective: 0.04057312 });
  bar.clear();
  return written.join("").split("\r\x1b[K");
}

test("the bar shows how far the fit is, and leaves its line empty", () => {
  expect(drawn(80)).toEqual(["", "█████░░░░░░░░░░░░░░░ 25% search, 512 runs, best 0.0405731", ""]);
});

test("the bar fits a narrow terminal", () => {
  expect(drawn(25)[1]).toBe("█████░░░░░░░░░░░░░░░ 25%");
});
