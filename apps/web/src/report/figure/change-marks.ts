import type { ChangeMark } from "@cenario/charts";
import { distinct } from "../distinct.ts";
import type { Reading } from "../reading.ts";
import type { Scenario } from "../report.ts";
import { describeChange } from "../wording.ts";

/** A triggered change is marked when it was in force, which is known only from the run. */
function marksOf({ changes, switches }: Scenario, reading: Reading): ChangeMark[] {
  return changes.flatMap((change, index): ChangeMark[] => {
    const label = describeChange(change, reading);
    const { from, until, rampDays } = change;
    if (!change.trigger) return [{ label, from, until, rampDays }];
    const turns = switches.filter((each) => each.change === index);
    return turns.flatMap(({ on, date }, turn) =>
      on ? { label, from: date, until: turns[turn + 1]?.date ?? until } : [],
    );
  });
}

/** A change that all the scenarios make is marked once, in no scenario's colour. */
export function changeMarks(scenarios: Scenario[], reading: Reading): ChangeMark[] {
  const each = scenarios.map((scenario) => ({ scenario, marks: marksOf(scenario, reading) }));
  const keys = each.map(({ marks }) => new Set(marks.map((mark) => JSON.stringify(mark))));
  const isShared = (mark: ChangeMark): boolean =>
    scenarios.length > 1 && keys.every((own) => own.has(JSON.stringify(mark)));
  const shared = distinct(each.flatMap(({ marks }) => marks.filter(isShared)));
  const own = each.flatMap(({ scenario, marks }) =>
    marks
      .filter((mark) => !isShared(mark))
      .map((mark) => ({
        ...mark,
        label: `${scenario.name}: ${mark.label}`,
        pen: scenario.position,
      })),
  );
  return [...shared, ...own];
}
