import { checkWhole } from "../checks.ts";
import { ensembleOf } from "../draws/ensemble.ts";
import { dailyIn, subjectOf } from "../draws/subject.ts";
import { checkedMembers } from "./check-comparison.ts";
import { sharedDesign } from "./pairing.ts";
import type { ComparedScenario } from "./request.ts";

/** By draw, then by the model's output, then by day. A failed draw is null, and keeps its place. */
export type Samples = (Float64Array[] | null)[];

const MOST_SAMPLES = 1000;

/** The first `count` paired draws of each scenario, as runs of the model itself. */
export function pairedSamples(scenarios: ComparedScenario[], count: number): Samples[] {
  checkWhole("count", count, 1, MOST_SAMPLES);
  const outputs = scenarios.slice(0, 1).map(({ model }) => model.outputs[0].name);
  const design = sharedDesign(checkedMembers({ scenarios, outputs }));
  return scenarios.map(({ model, scenario, uncertainty }) => {
    const subject = subjectOf(model, scenario, model.outputs, uncertainty);
    const ensemble = ensembleOf(subject, design);
    const copies = (): Float64Array[] =>
      model.outputs.map((output) => dailyIn(ensemble.values, subject, output).slice());
    return Array.from({ length: count }, (_, draw) => (ensemble.run(draw) ? null : copies()));
  });
}
