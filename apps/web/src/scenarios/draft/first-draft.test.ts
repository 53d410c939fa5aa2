import { expect, test } from "vitest";
import { firstDraft } from "./first-draft.ts";

const TODAY = "2024-01-01";
const series = [{ dates: ["2021-03-01", "2021-03-02", "2021-03-03"], values: [0, 0, 2] }];
const setting = { fit: null, datasets: [{ series }] };
const precedent = { start: "2021-02-01", days: 41 };

test("follows a fit: its start, its changes and its draws, and two months past its data", () => {
  const changes = [{ parameter: "beta", from: "2021-03-10", scale: 0.5 }];
  const fit = { start: "2021-03-01", lastObserved: "2021-03-21", changes, draws: { rows: [[1]] } };
  expect(firstDraft({ setting: { ...setting, fit }, precedent }, TODAY)).toMatchObject({
    start: "2021-03-01",
    days: 80,
    changes,
    uncertainty: { fromFit: true },
  });
});

test("otherwise starts with an earlier scenario, the first case, or today", () => {
  expect(firstDraft({ setting, precedent }, TODAY)).toMatchObject(precedent);
  expect(firstDraft({ setting }, TODAY).start).toBe("2021-03-03");
  expect(firstDraft({ setting: { fit: null, datasets: [] } }, TODAY).start).toBe(TODAY);
});
