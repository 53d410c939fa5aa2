import { errorsByDay, TOLERANCE } from "../chaos/accuracy.ts";
import { buildChaos, CHECK_POINTS, type Chaos } from "../chaos/chaos.ts";
import { columnOf } from "../chaos/surrogate.ts";
import { designOf, drawAlike, ensembleOf, type Design, type Ensemble } from "../draws/ensemble.ts";
import { dailyIn } from "../draws/subject.ts";
import type { Method } from "../uncertainty.ts";
import { lensPair, writeDifference, type LensPair } from "./lens.ts";
import type { Member } from "./member.ts";

/**
 * A scenario's own results use `own`, which no other scenario affects. Differences use `paired`.
 * They are one and the same unless the scenarios differ in what is uncertain, or in how it is drawn.
 */
export interface DrawnMember extends Member {
  design: Design;
  chaos: Chaos | null;
  own: Ensemble;
  paired: Ensemble;
}

/** A difference under a hundredth of the largest on any day can't be seen on its chart. */
const NEGLIGIBLE = 0.01;

/** Keys come in order of appearance, with the seed and draws of the first uncertain scenario. */
export function sharedDesign(members: Member[]): Design {
  const factors = members.flatMap(({ subject }) => subject.factors);
  return designOf(factors, members.find(({ uncertainty }) => uncertainty)?.uncertainty);
}

export function wantsChaos({ uncertainty, subject }: Member): boolean {
  return uncertainty?.method === "polynomial-chaos" && subject.size > 0;
}

export function chaosOf(member: Member): Chaos | null {
  const { subject, uncertainty } = member;
  return wantsChaos(member) ? buildChaos(subject, designOf([], uncertainty).seed) : null;
}

function firstRuns(ensemble: Ensemble): Float64Array[] {
  return Array.from({ length: CHECK_POINTS }, (_, draw) =>
    ensemble.run(draw) ? ensemble.values.map(() => NaN) : ensemble.values.slice(),
  );
}

function comparedLenses(pair: [Member, Member]): LensPair[] {
  const totals = (["cases", "deaths"] as const).map((name) =>
    lensPair(pair, (member) => member.totals[name], "daily"),
  );
  const asked = pair[0].asked.map((_, k) => lensPair(pair, (member) => member.asked[k], "view"));
  return [...asked, ...totals].filter((lenses) => lenses !== null);
}

/** For each date, the difference in each of the runs. */
function differencesByDate(
  pair: Member[],
  lenses: LensPair,
  runs: Float64Array[][],
): Float64Array[] {
  const outputs = [lenses.baseline.output, lenses.other.output];
  const byRun = runs[0].map((_, run) => {
    const daily = pair.map(({ subject }, k) => dailyIn(runs[k][run], subject, outputs[k]));
    const row = new Float64Array(lenses.baseline.dates.length);
    writeDifference(lenses, daily, row);
    return row;
  });
  return lenses.baseline.dates.map((_, date) => columnOf(byRun, date));
}

/** Two good surrogates can still be poor for a small difference, so that is checked as well. */
function chaosServesDifferences(
  members: Member[],
  chaos: (Chaos | null)[],
  design: Design,
): boolean {
  const uncertain = chaos.filter((_, k) => members[k].uncertainty);
  if (uncertain.some((built) => !built?.surrogate)) return false;
  // Expansions of different orders would show a difference before any change.
  if (new Set(uncertain.map((built) => built?.report.order)).size !== 1) return false;
  if (members.length === 1) return true;
  const truth = members.map(({ subject }) => firstRuns(ensembleOf(subject, design)));
  const approximation = members.map(({ subject }, k) =>
    firstRuns(ensembleOf(subject, design, chaos[k]?.surrogate ?? undefined)),
  );
  const holdsFor = (one: number, other: number): boolean => {
    const pair: [Member, Member] = [members[one], members[other]];
    return comparedLenses(pair).every((lenses) => {
      const [exact, rough] = [truth, approximation].map((runs) =>
        differencesByDate(pair, lenses, [runs[one], runs[other]]),
      );
      return errorsByDay(exact, rough, NEGLIGIBLE).every((error) => error <= TOLERANCE);
    });
  };
  return members.every((_, one) =>
    members.every((_, other) => other <= one || holdsFor(one, other)),
  );
}

/** `chaos` has an entry for each member, and nulls make every draw a run of the model. */
export function drawMembers(
  members: Member[],
  chaos: (Chaos | null)[],
): { drawn: DrawnMember[]; pairedMethod: Method | null } {
  const shared = sharedDesign(members);
  const byChaos = chaosServesDifferences(members, chaos, shared);
  const drawn = members.map((member, k) => {
    const { subject, uncertainty } = member;
    const design = designOf(subject.factors, uncertainty);
    const ownResponse = chaos[k]?.surrogate ?? subject.respond;
    const pairedResponse = byChaos ? ownResponse : subject.respond;
    const own = ensembleOf(subject, design, ownResponse);
    const same = pairedResponse === ownResponse && drawAlike(subject.factors, design, shared);
    const paired = same ? own : ensembleOf(subject, shared, pairedResponse);
    return { ...member, design, chaos: chaos[k], own, paired };
  });
  const method = byChaos ? "polynomial-chaos" : "sampling";
  return { drawn, pairedMethod: shared.keys.length === 0 ? null : method };
}
