import { surveyCurve } from "../survey/band.ts";
import { chanceOf, surveyFigures, type Estimate } from "../survey/figures.ts";
import { centralDays, type Later, type Source } from "../survey/measure.ts";
import { inWholeDays } from "./dates.ts";
import { lensPair, sharedPart, writeDifference, type LensPair } from "./lens.ts";
import { populationOf } from "./member.ts";
import type { DrawnMember } from "./pairing.ts";
import type {
  Averted,
  Caveat,
  DifferenceResult,
  Figure,
  FigureChange,
  VersusBaseline,
} from "./result.ts";
import type { Inquiry } from "./series.ts";

export type Pair = [baseline: DrawnMember, other: DrawnMember];

/** Runs that should be equal agree to this share, so a smaller difference has no sign. */
const SOLVER_ACCURACY = 1e-5;

function sourcesOf([baseline, other]: Pair, lenses: LensPair): Source[] {
  return [
    { ensemble: baseline.paired, output: lenses.baseline.output },
    { ensemble: other.paired, output: lenses.other.output },
  ];
}

const ifDefined = (estimate: Estimate): Estimate | null =>
  Number.isNaN(estimate.central) ? null : estimate;

function shareOf(part: number, whole: number): number {
  const share = part / Math.abs(whole);
  return Number.isFinite(share) ? share : NaN;
}

export function surveyChange(
  { survey, interval }: Inquiry,
  pair: Pair,
  lenses: LensPair,
  figure: Figure,
): Later<FigureChange> {
  const sources = sourcesOf(pair, lenses);
  const figuresOf = (daily: Float64Array[]): { baseline: number; value: number } => ({
    baseline: lenses.baseline.read(daily[0], figure),
    value: lenses.other.read(daily[1], figure),
  });
  const changes = surveyFigures(survey, sources, {
    names: ["absolute", "relative", "lower", "higher"],
    read: (daily) => {
      const { baseline, value } = figuresOf(daily);
      const absolute = value - baseline;
      const noise = SOLVER_ACCURACY * Math.abs(baseline);
      const lower = Number(absolute < -noise);
      const higher = Number(absolute > noise);
      return [absolute, shareOf(absolute, baseline), lower, higher];
    },
    interval,
  });
  return () => {
    const { absolute, relative, lower, higher } = changes();
    return {
      ...figuresOf(centralDays(sources)),
      absolute,
      relative: ifDefined(relative),
      lower: chanceOf(lower),
      higher: chanceOf(higher),
    };
  };
}

function surveyDifference(inquiry: Inquiry, pair: Pair, lenses: LensPair): Later<DifferenceResult> {
  const { survey, levels, interval } = inquiry;
  const sources = sourcesOf(pair, lenses);
  const curve = surveyCurve(survey, sources, {
    width: lenses.baseline.dates.length,
    read: (daily, row) => writeDifference(lenses, daily, row),
    levels,
  });
  const final = surveyChange(inquiry, pair, lenses, "final");
  const peak = surveyChange(inquiry, pair, lenses, "peak");
  const timing = surveyFigures(survey, sources, {
    names: ["peakDays", "atHorizon"],
    read: (daily) => {
      const baseline = lenses.baseline.summary(daily[0]);
      const other = lenses.other.summary(daily[1]);
      const atHorizon = Number(baseline.stillRising || other.stillRising);
      return [other.peakDay - baseline.peakDay, atHorizon];
    },
    interval,
  });
  return () => {
    const { peakDays, atHorizon } = timing();
    const peakAtHorizon = chanceOf(atHorizon);
    const peaked = lenses.baseline.figure === "peak" && !peakAtHorizon.central;
    return {
      ...curve(),
      final: final(),
      peak: peak(),
      peakDays: peaked
        ? { ...peakDays, spread: peakDays.spread && inWholeDays(peakDays.spread) }
        : null,
      peakAtHorizon,
    };
  };
}

function surveyAverted(
  { survey, interval }: Inquiry,
  pair: Pair,
  total: "cases" | "deaths",
): Later<Averted | null> {
  const lenses = lensPair(pair, (member) => member.totals[total], "daily");
  if (!lenses) return () => null;
  const averted = surveyFigures(survey, sourcesOf(pair, lenses), {
    names: ["count", "share"],
    read: (daily) => {
      const baseline = lenses.baseline.read(daily[0], "final");
      const count = baseline - lenses.other.read(daily[1], "final");
      return [count, shareOf(count, baseline)];
    },
    interval,
  });
  const { dates, output } = lenses.other;
  return () => {
    const { count, share } = averted();
    return { output: output.name, date: dates[dates.length - 1], count, share: ifDefined(share) };
  };
}

function caveatsOf([baseline, other]: Pair): Caveat[] {
  const caveats: Caveat[] = [];
  if (JSON.stringify(baseline.model) !== JSON.stringify(other.model))
    caveats.push("different-models");
  if (populationOf(baseline) !== populationOf(other)) caveats.push("different-populations");
  const [one, two] = [baseline.scenario, other.scenario];
  if (one.start !== two.start || one.days !== two.days) caveats.push("different-dates");
  return caveats;
}

export function surveyVersusBaseline(inquiry: Inquiry, pair: Pair): Later<VersusBaseline> | null {
  const { dates } = sharedPart(pair[0].view, pair[1].view);
  if (dates.length === 0) return null;
  const differences = pair[0].asked.map((_, k) => {
    const lenses = lensPair(pair, (member) => member.asked[k], "view");
    return lenses && surveyDifference(inquiry, pair, lenses);
  });
  const cases = surveyAverted(inquiry, pair, "cases");
  const deaths = surveyAverted(inquiry, pair, "deaths");
  return () => ({
    dates,
    differences: differences.map((difference) => difference?.() ?? null),
    averted: { cases: cases(), deaths: deaths() },
    caveats: caveatsOf(pair),
  });
}
