import { transmissionParameters, type Change } from "@cenario/model";
import { addDays, isCalendarDate, type CalendarDate } from "@cenario/model/calendar";
import { valueOf, type Draft, type Setting } from "./draft.ts";

const FIRST_SCALE = 0.8;

function defaultDate({ start, days, changes }: Draft): CalendarDate {
  if (!isCalendarDate(start) || Number.isNaN(days)) return start;
  const latest = changes
    .map(({ from }) => from)
    .filter(isCalendarDate)
    .sort()
    .at(-1);
  const wished = latest ? addDays(latest, 7) : addDays(start, Math.round(days / 3));
  return wished < addDays(start, days) ? wished : addDays(start, Math.round(days / 2));
}

/** A change to begin from: of the parameter last changed, or else of one that drives infection. */
export function newChange(
  setting: Setting,
  draft: Draft,
  from = defaultDate(draft),
): Change | null {
  const { model } = setting;
  const lastChanged = model.parameters.filter(
    ({ name }) => name === draft.changes.at(-1)?.parameter,
  );
  const parameter = [...lastChanged, ...transmissionParameters(model), ...model.parameters].find(
    ({ changeable }) => changeable,
  );
  if (!parameter) return null;
  const scaled = FIRST_SCALE * valueOf(setting, draft, parameter.name);
  const fits = scaled >= parameter.min && scaled <= parameter.max;
  return { parameter: parameter.name, from, scale: fits ? FIRST_SCALE : 1 };
}
