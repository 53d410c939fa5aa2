import type { CalendarDate } from "../../calendar/index.ts";
import { checkWhole } from "../checks.ts";
import { ensembleOf } from "../draws/ensemble.ts";
import { dailyIn } from "../draws/subject.ts";
import { checkedMembers } from "./check-comparison.ts";
import { lensOf } from "./lens.ts";
import { sharedDesign } from "./pairing.ts";
import type { ComparisonRequest } from "./request.ts";

export interface Samples {
  dates: CalendarDate[];
  /** By draw, then by output asked, then by date. A failed draw is null, and keeps its place. */
  draws: ((number[] | null)[] | null)[];
}

const MOST_SAMPLES = 1000;

/** The first `count` paired draws of each scenario, as runs of the model itself. */
export function pairedSamples(request: ComparisonRequest, count: number): Samples[] {
  checkWhole("count", count, 1, MOST_SAMPLES);
  const members = checkedMembers(request);
  const design = sharedDesign(members);
  return members.map((member) => {
    const ensemble = ensembleOf(member.subject, design);
    const lenses = member.asked.map((output) => lensOf(member, output, member.view));
    const shown = (): (number[] | null)[] =>
      lenses.map(
        (lens) => lens && [...lens.series(dailyIn(ensemble.values, member.subject, lens.output))],
      );
    const draws = Array.from({ length: count }, (_, draw) => (ensemble.run(draw) ? null : shown()));
    return { dates: member.view.dates, draws };
  });
}
