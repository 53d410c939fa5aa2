import type { SeriesKind } from "@cenario/model/observations";
import type { Meaning } from "../headings/meaning.ts";
import type { Warnings } from "../warnings.ts";
import type { Shape } from "./shape.ts";

interface Clues {
  heading: string;
  meaning: Meaning;
  shape: Shape;
  datedByWeek: boolean;
  /** The file's other series of the same measure. */
  siblings?: Shape[];
}

/** A series that rises this many times without falling is likely a running total. */
const SUSPICIOUS_RISES = 20;

/** The heading decides where it can, and the values otherwise. Guesses and doubts are reported. */
export function settleKind(
  { heading, meaning, shape, datedByWeek, siblings = [] }: Clues,
  warnings: Warnings,
): SeriesKind {
  const perPeriod = datedByWeek || shape.isWeekly ? "weekly" : "daily";
  const assume = (kind: SeriesKind, why: string): SeriesKind => {
    warnings.add(
      "kind-assumed",
      heading,
      `It was read as ${kind}, since ${why}. Set its "kind" if that is wrong.`,
    );
    return kind;
  };
  const doubt = (kind: SeriesKind, why: string): SeriesKind => {
    warnings.add(
      "kind-doubtful",
      heading,
      `It was read as ${kind}, as headed, but ${why}. Check its "kind".`,
    );
    return kind;
  };
  if (meaning.kind === null || meaning.kind === "total") {
    const [isTotal, isIncrement] = [
      siblings.some((one) => shape.addsUp(one)),
      siblings.some((one) => one.addsUp(shape)),
    ];
    if (isTotal !== isIncrement) return isTotal ? "cumulative" : perPeriod;
  }
  switch (meaning.kind) {
    case "index":
      return "index";
    case "occupancy":
      // Some agencies count everyone ever admitted under a heading such as "ICU".
      return shape.accumulates && shape.rises >= SUSPICIOUS_RISES
        ? doubt("occupancy", "it seldom or never falls")
        : "occupancy";
    case "cumulative":
      return shape.fluctuates ? doubt("cumulative", "it often falls") : "cumulative";
    case "total":
      return shape.fluctuates ? assume(perPeriod, "it often falls") : "cumulative";
    case "new":
    case "daily":
    case "weekly": {
      const kind = meaning.kind === "new" ? perPeriod : meaning.kind;
      if (shape.isSparserThanWeekly) return doubt(kind, "its dates are more than a week apart");
      return shape.falls === 0 && shape.rises >= SUSPICIOUS_RISES
        ? doubt(kind, "it never falls")
        : kind;
    }
    case null:
      if (!meaning.counts && shape.fractions > 0) return assume("index", "it has fractions");
      if (meaning.measure && shape.steps > 0 && shape.rises + shape.falls === 0)
        return assume("cumulative", "it never changes");
      if (datedByWeek && shape.rises < SUSPICIOUS_RISES)
        return assume("weekly", "it is dated by week");
      if (shape.accumulates) return assume("cumulative", "it rises and seldom or never falls");
      return assume(
        perPeriod,
        shape.falls > 0 ? "it falls as well as rises" : "nothing shows that it accumulates",
      );
  }
}
