import { checkScenario, InputError, type Scenario } from "@cenario/model";
import { daysBetween, type CalendarDate } from "@cenario/model/calendar";
import type { Points } from "@cenario/model/compare";
import { checkUncertainty, type Uncertainty } from "@cenario/model/uncertainty";
import type { Case } from "#engine/cases.ts";
import type { Fault } from "#engine/tasks.ts";
import { isUncertain, type Draft, type Setting } from "./draft.ts";

/** The API's limit `horizonDays`. */
export const MOST_DAYS = 7305;

/** A value a day from the start. Those past the horizon are kept, so that it can be moved later. */
export function valuesFrom(start: CalendarDate, { dates, values }: Points): (number | null)[] {
  const byDay = new Map(dates.map((date, index) => [daysBetween(start, date), values[index]]));
  const lastDay = Math.min(MOST_DAYS, daysBetween(start, dates.at(-1) ?? start));
  return Array.from({ length: lastDay + 1 }, (_, day) => byDay.get(day) ?? null);
}

function scenarioOf({ inherited }: Setting, draft: Draft): Scenario {
  const { start, days, parameters, changes, inputs, solver } = draft;
  const values = [...inherited, ...parameters].map(({ name, value }) => [name, value] as const);
  return {
    start,
    days,
    parameters: Object.fromEntries(values),
    changes: changes.map(({ key, ...change }) => change),
    inputs: Object.fromEntries(inputs.map((input) => [input.name, valuesFrom(start, input)])),
    solver,
  };
}

function uncertaintyOf({ fit }: Setting, { uncertainty }: Draft): Uncertainty | undefined {
  if (!isUncertain(uncertainty)) return undefined;
  const { fromFit, relative, ...stated } = uncertainty;
  return {
    ...stated,
    relative: stated.parameters.length > 0 ? relative : undefined,
    fit: (fromFit && fit?.draws) || undefined,
  };
}

export function caseOf(setting: Setting, draft: Draft, name: string): Case {
  return {
    name,
    document: setting.document,
    scenario: scenarioOf(setting, draft),
    uncertainty: uncertaintyOf(setting, draft),
    beds: setting.beds,
  };
}

/** The first mistake that shows without a run, with a field such as `changes[1].scale`. */
export function mistakeIn(setting: Setting, draft: Draft): Fault | null {
  const { model, fit } = setting;
  if (draft.uncertainty.fromFit && !fit?.draws) {
    return {
      field: "uncertainty.fromFit",
      message: "No fit’s draws are in use. Untick them under Uncertainty.",
    };
  }
  const scenario = scenarioOf(setting, draft);
  const uncertainty = uncertaintyOf(setting, draft);
  try {
    checkScenario(model, scenario);
    if (uncertainty) checkUncertainty(model, scenario, uncertainty);
    return null;
  } catch (error) {
    if (error instanceof InputError) return { field: error.field, message: error.message };
    throw error;
  }
}

export function messageAt(mistake: Fault | null, ...fields: string[]): string | undefined {
  return mistake?.field && fields.includes(mistake.field) ? mistake.message : undefined;
}
