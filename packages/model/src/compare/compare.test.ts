import { describe, expect, test } from "vitest";
import { datesFrom } from "../calendar/index.ts";
import {
  compareSummaries,
  overflowOf,
  planView,
  summarise,
  viewObserved,
  viewSeries,
} from "./index.ts";

// A Wednesday. The Saturdays that follow are days 3, 10 and 17.
const start = "2020-02-26";
const squares = Array.from({ length: 21 }, (_, day) => day ** 2);

function viewed(view) {
  const plan = planView(start, 20, view);
  return { dates: plan.dates, values: viewSeries(plan, squares) };
}

describe("views", () => {
  test("a date range includes both ends and stops at the horizon", () => {
    expect(viewed({ from: "2020-02-28", to: "2020-03-01" }).values).toEqual([4, 9, 16]);
    expect(viewed({ from: "2020-01-01", to: "2021-01-01" }).values).toEqual(squares);
    expect(viewed({ from: "2021-01-01" }).values).toEqual([]);
    expect(viewed({ to: "2019-01-01" }).values).toEqual([]);
  });

  test("new per day has no value for day 0, and keeps the first day of a later range", () => {
    expect(viewed({ quantity: "new", to: "2020-02-28" })).toEqual({
      dates: ["2020-02-27", "2020-02-28"],
      values: [1, 3],
    });
    expect(viewed({ quantity: "new", from: "2020-02-28", to: "2020-02-28" }).values).toEqual([3]);
  });

  test("weeks end on Saturday, and a part week has no total", () => {
    expect(viewed({ period: "epi-week" }).values).toEqual([9, 100, 289]);
    expect(viewed({ period: "epi-week", quantity: "new" })).toEqual({
      dates: ["2020-03-07", "2020-03-14"],
      values: [91, 189],
    });
  });

  test("a range that ends before it begins is refused", () => {
    expect(() => viewed({ from: "2020-03-02", to: "2020-03-01" })).toThrow(
      "The view ends on 2020-03-01, before it begins on 2020-03-02.",
    );
  });

  test.each([{}, { quantity: "new" }, { period: "epi-week", quantity: "new", to: "2020-03-10" }])(
    "observations under %j line up with the run",
    (view) => {
      expect(viewObserved({ dates: datesFrom(start, 21), values: squares }, view)).toEqual(
        viewed(view),
      );
    },
  );

  test("the day after a gap is not credited with two days' cases", () => {
    const levels = { dates: ["2020-03-01", "2020-03-03", "2020-03-04"], values: [1, 9, 10] };
    expect(viewObserved(levels, { quantity: "new" })).toEqual({
      dates: ["2020-03-04"],
      values: [1],
    });
  });
});

describe("summaries", () => {
  const summary = (values) => summarise(datesFrom(start, values.length), values);

  test("differences are absolute and relative to the baseline", () => {
    expect(compareSummaries(summary([1, 2, 6, 3]), summary([1, 4, 2, 0]))).toEqual({
      peak: { absolute: 2, relative: 0.5 },
      peakDays: 1,
      final: { absolute: 3, relative: null },
    });
  });

  test("nothing is a share of what is left of an epidemic that has died out", () => {
    expect(compareSummaries(summary([1, 900, 2]), summary([1, 5e4, 1e-60])).final).toEqual({
      absolute: 2,
      relative: null,
    });
  });

  test("a rising curve has no peak date to compare", () => {
    expect(summary([1, 2, 3]).stillRising).toBe(true);
    expect(compareSummaries(summary([1, 2, 3]), summary([1, 4, 2])).peakDays).toBeNull();
  });

  test("neither has one that was falling from its first date", () => {
    expect(summary([3, 2, 1]).alreadyFalling).toBe(true);
    expect(compareSummaries(summary([3, 2, 1]), summary([1, 4, 2])).peakDays).toBeNull();
  });

  test("values on different last days are not compared", () => {
    expect(compareSummaries(summary([1, 2, 3, 4]), summary([1, 2, 3]))).toEqual({
      peak: null,
      peakDays: null,
      final: null,
    });
  });
});

describe("overflow", () => {
  const dates = datesFrom("2020-04-01", 5);

  test("follows beds that change by date", () => {
    const beds = [
      { from: null, beds: 10 },
      { from: "2020-04-04", beds: 30 },
    ];
    expect(overflowOf(dates, [10, 12, 19, 25, 31], beds)).toEqual({
      firstDayOver: "2020-04-02",
      daysOver: 3,
      largestShortfall: 9,
      largestShortfallDate: "2020-04-03",
    });
  });

  test("is unknown, not zero, where the beds are unknown", () => {
    expect(overflowOf(dates, [1, 2, 3, 4, 5], [{ from: "2021-01-01", beds: 1 }])).toBeNull();
  });
});
