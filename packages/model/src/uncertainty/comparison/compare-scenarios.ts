import { chaosRuns, CHECK_POINTS, type Chaos } from "../chaos/chaos.ts";
import { underField } from "../checks.ts";
import { designOf } from "../draws/ensemble.ts";
import { sensitivityRuns } from "../sensitivity/sensitivity.ts";
import type { Later } from "../survey/measure.ts";
import { isFinished, type SharedWork } from "../survey/shared-work.ts";
import { Survey } from "../survey/survey.ts";
import { surveyBeats } from "./beats.ts";
import { checkedMembers } from "./check-comparison.ts";
import { findingOf } from "./finding.ts";
import { lensOf } from "./lens.ts";
import { isPer100k, type Member } from "./member.ts";
import { chaosOf, drawMembers, wantsChaos } from "./pairing.ts";
import { DEFAULT_INTERVAL, DEFAULT_LEVELS, type ComparisonRequest } from "./request.ts";
import type { Comparison } from "./result.ts";
import { surveyScenario } from "./scenario-result.ts";

export interface ComparisonOptions {
  /** For the draws' values. With less, draws are run again for each part of the same result. */
  memoryBytes?: number;
  /** Lets `helpCompare` take part. It goes unused if the draws' values don't fit in its memory. */
  shared?: SharedWork;
}

function surveyComparison(
  survey: Survey,
  request: ComparisonRequest,
  members: Member[],
  chaos: (Chaos | null)[],
): Later<Comparison> {
  const {
    levels = DEFAULT_LEVELS,
    interval = DEFAULT_INTERVAL,
    densityDates,
    sensitivity,
  } = request;
  const inquiry = { survey, levels, interval, densityDates, sensitivity };
  const { drawn, pairedMethod } = drawMembers(members, chaos);
  const results = drawn.map((member) => surveyScenario(inquiry, member, drawn[0]));
  const beats = surveyBeats(inquiry, drawn);
  const headline = members
    .map((member) => lensOf(member, member.asked[0], member.view))
    .find(Boolean);
  return () => {
    const scenarios = results.map((result) => result());
    const finding = headline ? findingOf(scenarios, headline.figure, interval) : null;
    return {
      per100k: isPer100k(request),
      interval,
      scenarios,
      pairedMethod,
      beats: beats(),
      finding,
    };
  };
}

function surveyOf(request: ComparisonRequest, memoryBytes?: number): [Survey, Later<Comparison>] {
  const members = checkedMembers(request);
  // A scenario that can't run at its own values should say so before any draw is made.
  members.forEach(({ subject }, k) => underField(`scenarios[${k}]`, () => subject.central()));
  const survey = new Survey(memoryBytes);
  return [survey, surveyComparison(survey, request, members, members.map(chaosOf))];
}

/** Bands, paired differences, capacity and the finding. Equal requests give equal results. */
export function compareScenarios(
  request: ComparisonRequest,
  options: ComparisonOptions = {},
): Comparison {
  const [survey, result] = surveyOf(request, options.memoryBytes);
  survey.complete(options.shared);
  return result();
}

/**
 * On another thread, takes over part of a `compareScenarios` with the same request and options. It may
 * begin late or never. If it throws or is ended, end the other as well, which may be waiting for it.
 */
export function helpCompare(
  request: ComparisonRequest,
  options: ComparisonOptions & { shared: SharedWork },
): void {
  if (!isFinished(options.shared)) surveyOf(request, options.memoryBytes)[0].help(options.shared);
}

/** The most runs of a model that the request can take, as when chaos hands over. Runs nothing. */
export function comparisonRuns(
  request: ComparisonRequest,
  options: ComparisonOptions = {},
): number {
  const members = checkedMembers(request);
  const survey = new Survey(options.memoryBytes);
  surveyComparison(
    survey,
    request,
    members,
    members.map(() => null),
  );
  const apartFromDraws = members.map((member) => {
    const { subject, uncertainty } = member;
    const chaos = wantsChaos(member) ? chaosRuns(subject) + CHECK_POINTS : 0;
    const indices = request.sensitivity ? sensitivityRuns(subject, designOf([], uncertainty)) : 0;
    return 1 + chaos + indices;
  });
  return apartFromDraws.reduce((sum, runs) => sum + runs, survey.runs());
}
