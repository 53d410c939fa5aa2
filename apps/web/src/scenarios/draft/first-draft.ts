import { daysBetween, type CalendarDate } from "@cenario/model/calendar";
import { NO_UNCERTAINTY, type Draft, type DraftInput, type Setting } from "./draft.ts";
import { MOST_DAYS } from "./to-engine.ts";

const DAYS_AHEAD = 60;
const DAYS_WITHOUT_DATA = 180;

type Period = Pick<Draft, "start" | "days">;

export interface Beginnings {
  setting: Setting;
  /** The dates of a scenario that already runs the parameter set. */
  precedent?: Period;
  /** The series that the setting's fit was fed, where they can be seen. */
  fitInputs?: DraftInput[];
}

function firstReport({ datasets }: Setting): CalendarDate | undefined {
  const firsts = datasets[0]?.series.flatMap(
    ({ dates, values }) => dates[values.findIndex((value) => value > 0)] ?? [],
  );
  return firsts?.sort()[0];
}

/** Values mean what they do only from the day that they were fitted or first used for. */
function periodOf(setting: Setting, precedent: Period | undefined, today: CalendarDate): Period {
  const { fit } = setting;
  if (!fit) return precedent ?? { start: firstReport(setting) ?? today, days: DAYS_WITHOUT_DATA };
  const fitted = Math.max(0, daysBetween(fit.start, fit.lastObserved));
  return { start: fit.start, days: Math.min(MOST_DAYS, fitted + DAYS_AHEAD) };
}

/** A base scenario. From a fit, it follows the fitted curve with the fit's own uncertainty. */
export function firstDraft(beginnings: Beginnings, today: CalendarDate): Draft {
  const { setting, precedent, fitInputs = [] } = beginnings;
  const { fit } = setting;
  return {
    ...periodOf(setting, precedent, today),
    parameters: [],
    changes: fit?.changes.map((change, key) => ({ ...change, key })) ?? [],
    inputs: fitInputs,
    uncertainty: { ...NO_UNCERTAINTY, fromFit: !!fit?.draws },
    datasetId: null,
  };
}
