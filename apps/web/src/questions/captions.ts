import { addDays } from "@cenario/model/calendar";
import { distinct } from "#report/distinct.ts";
import { sweepOf, type Decision, type Lever, type Sweep } from "./question.ts";
import { roundInward } from "./round-inward.ts";
import type { Wording } from "./wording.ts";

export interface Captions {
  /** For a decision, the answer itself. */
  title: string;
  subtitle: string;
  /** What a reader must know before acting on it. */
  caveats: string[];
}

function aimOf({ question, t, format, output }: Wording, { limit }: Pick<Sweep, "limit">): string {
  const { scenario, probability } = question;
  const [least, most] = [format.precise(limit?.least), format.precise(limit?.most)];
  const until = format.date(addDays(scenario.start, scenario.days));
  const keeps = t.keeps(output, least === most ? least : t.bedsByDate(least, most), until);
  return probability === null
    ? keeps
    : `${keeps} ${t.withProbability(format.percent(probability))}`;
}

/** The answer as it is written, and as it becomes a scenario. */
export function statedAnswer({ answer, ranges }: Decision): number | null {
  const range = answer && ranges.find(({ from, to }) => [from, to].includes(answer.value));
  return answer && range ? roundInward(answer.value, (range.from + range.to) / 2) : null;
}

function rangesText(words: Wording, lever: Lever, { ranges }: Decision): string {
  const texts = ranges.map(({ from, to }) => {
    const middle = (from + to) / 2;
    const [first = "", last = ""] = [from, to].map((end) =>
      words.value(lever, roundInward(end, middle)),
    );
    return from === to ? first : words.t.range(first, last);
  });
  return words.format.list(texts);
}

function findingOf(words: Wording, lever: Lever, decision: Decision): string {
  const { t } = words;
  const [name, aim, value] = [
    words.name(lever),
    aimOf(words, decision.curve),
    statedAnswer(decision),
  ];
  if (value === null) return t.noValue(name, aim);
  if (decision.verdict === "EVERY_VALUE_WORKS")
    return t.everyValue(name, rangesText(words, lever, decision), aim);
  const sentences = lever.kind === "CHANGE_START" ? t.foundDate : t.found;
  return sentences[decision.seek](name, aim, words.value(lever, value));
}

function horizonCaveat(words: Wording, lever: Lever, decision: Decision): string | false {
  const { t, format } = words;
  const { answer, beyondHorizon: beyond, seek } = decision;
  if (!beyond) return answer !== null && t.notRunOn;
  if (!beyond.pushedPast) return false;
  const until = format.date(beyond.until);
  if (beyond.lastingValue === null) return `${t.pushedPast} ${t.noneLasts(until)}`;
  const lasting = roundInward(beyond.lastingValue, seek === "LEAST" ? Infinity : -Infinity);
  return `${t.pushedPast} ${t.lasting(words.value(lever, lasting), until)}`;
}

function closestCaveat(words: Wording, lever: Lever, { closest }: Decision): string | false {
  const { t, format } = words;
  if (!closest?.central) return false;
  const value = words.value(lever, closest.value);
  return closest.odds
    ? t.closestOdds(value, format.percent(closest.odds.probability))
    : t.closest(value, format.number(closest.central.shortfall));
}

function decisionCaveats(words: Wording, lever: Lever, decision: Decision): (string | false)[] {
  const { t, format } = words;
  const failedDraws = decision.answer?.odds?.failedDraws ?? 0;
  return [
    horizonCaveat(words, lever, decision),
    !decision.monotone && t.notMonotone(rangesText(words, lever, decision)),
    closestCaveat(words, lever, decision),
    decision.failedValues > 0 && t.failedValues(format.number(decision.failedValues)),
    failedDraws > 0 && t.failedDraws(format.number(failedDraws)),
  ];
}

function sweepCaveats({ t, format }: Wording, sweep: Sweep): (string | false)[] {
  const rising = sweep.stillRising.flat();
  const putOff = sweep.within?.flat().filter((within, k) => within && rising[k]).length ?? 0;
  const failed = sweep.peak.flat().filter((peak) => peak === null).length;
  return [
    putOff > 0 && t.risingWithin(format.number(putOff)),
    failed > 0 && t.failedValues(format.number(failed)),
    sweep.failedDraws > 0 && t.failedDraws(format.number(sweep.failedDraws)),
  ];
}

function sweepFinding(words: Wording, sweep: Sweep): string | false {
  const cells = sweep.within?.flat();
  if (!cells) return false;
  const [count, total] = [cells.filter(Boolean).length, cells.length];
  const { t, format } = words;
  return t.sweepFinding(format.number(count), format.number(total), aimOf(words, sweep));
}

export function captionsOf(words: Wording): Captions {
  const { question, t, format, output, levers } = words;
  const { decision, scenario } = question;
  const [lever] = question.levers;
  const sweep = sweepOf(question);
  const subtitle = t.inScenario(scenario.name);
  if (!sweep || !lever) return { title: t.unansweredTitle(output, levers), subtitle, caveats: [] };

  const meanings = distinct(question.levers, ({ parameter }) => parameter).map(
    (each) => `${each.parameter}: ${words.meaning(each)}.`,
  );
  const from = sweep.limit?.from ?? scenario.start;
  const caveats = [
    ...(decision ? decisionCaveats(words, lever, decision) : sweepCaveats(words, sweep)),
    from > scenario.start && t.lateLimit(format.date(from)),
  ];
  const sweepTitle = sweep.probability ? t.oddsTitle : t.sweepTitle;
  return {
    title: decision ? findingOf(words, lever, decision) : sweepTitle(output, levers),
    subtitle: [subtitle, !decision && sweepFinding(words, sweep), ...meanings]
      .filter(Boolean)
      .join(" "),
    caveats: caveats.filter((caveat) => caveat !== false),
  };
}
