import { InputError } from "../../input-error.ts";
import { checkDate } from "../../scenario/check-changes.ts";
import { checkScenario } from "../../scenario/check-scenario.ts";
import { checkUncertainty } from "../check-uncertainty.ts";
import { checkBeds, checkChoice, checkNumber, checkShare, underField } from "../checks.ts";
import { UNCERTAINTY_LIMITS } from "../uncertainty.ts";
import { membersOf, type Member } from "./member.ts";
import { sharedDesign } from "./pairing.ts";
import type { ComparedScenario, ComparisonRequest } from "./request.ts";

function checkCompared({ model, scenario, uncertainty, population, beds }: ComparedScenario): void {
  underField("scenario", () => checkScenario(model, scenario));
  if (uncertainty) checkUncertainty(model, scenario, uncertainty);
  if (population !== undefined) checkNumber("population", population, 1);
  for (const [capacity, steps = []] of Object.entries(beds ?? {})) {
    checkChoice("beds", capacity, ["ward", "icu"]);
    checkBeds(`beds.${capacity}`, steps);
  }
}

function checkChoices({ outputs, view = {}, levels = [], interval }: ComparisonRequest): void {
  if (outputs.length === 0) throw new InputError("outputs", "Name at least one output.");
  const repeated = outputs.findIndex((name, k) => outputs.indexOf(name) < k);
  if (repeated >= 0)
    throw new InputError(`outputs[${repeated}]`, `${outputs[repeated]} is named twice.`);
  if (view.from !== undefined) checkDate(view.from, "view.from");
  if (view.to !== undefined) checkDate(view.to, "view.to");
  checkChoice("view.period", view.period ?? "day", ["day", "epi-week"]);
  checkChoice("view.quantity", view.quantity ?? "level", ["level", "new"]);
  if (levels.length > UNCERTAINTY_LIMITS.levels) {
    throw new InputError("levels", `Ask for at most ${UNCERTAINTY_LIMITS.levels} quantiles.`);
  }
  levels.forEach((level, k) => checkShare(`levels[${k}]`, level));
  if (interval !== undefined) checkShare("interval", interval);
}

function checkTogether(members: Member[], { densityDates = [] }: ComparisonRequest): void {
  const count = sharedDesign(members).keys.length;
  if (count > UNCERTAINTY_LIMITS.parameters) {
    throw new InputError(
      "scenarios",
      `The scenarios have ${count} uncertain parameters between them. The limit is ${UNCERTAINTY_LIMITS.parameters}.`,
    );
  }
  const shown = new Set(members.flatMap(({ view }) => view.dates));
  densityDates.forEach((date, k) => {
    if (!shown.has(date))
      throw new InputError(`densityDates[${k}]`, `${date} is no date of the view.`);
  });
}

export function checkedMembers(request: ComparisonRequest): Member[] {
  const { length: count } = request.scenarios;
  if (count === 0 || count > UNCERTAINTY_LIMITS.scenarios) {
    throw new InputError(
      "scenarios",
      `Compare from 1 to ${UNCERTAINTY_LIMITS.scenarios} scenarios, not ${count}.`,
    );
  }
  request.scenarios.forEach((compared, k) =>
    underField(`scenarios[${k}]`, () => checkCompared(compared)),
  );
  checkChoices(request);
  const members = membersOf(request);
  checkTogether(members, request);
  return members;
}

/** Throws an `InputError` with a field such as `scenarios[1].uncertainty.relative`. Runs nothing. */
export function checkComparison(request: ComparisonRequest): void {
  checkedMembers(request);
}
