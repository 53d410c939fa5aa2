import { checkScenario, runCost, type Output, type TriggerSwitch } from "@cenario/model";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { modelOf } from "../models/parse.ts";
import type { RunInputs } from "../scenarios/resolved.ts";

/** A central run, whether stored or not. */
export interface Result {
  start: string;
  days: number;
  outputs: Pick<Output, "name" | "kind">[];
  /** For each output, a value a day. */
  values: Float64Array[];
  switches: TriggerSwitch[];
}

export async function computeResult(context: Context, inputs: RunInputs): Promise<Result> {
  const model = modelOf(inputs.document);
  const { start, days } = inputs.scenario;
  checkScenario(model, inputs.scenario);
  const { series, switches } = await compute(
    context,
    "simulate",
    inputs,
    runCost(model, inputs.scenario),
  );
  const outputs = model.outputs.map(({ name, kind }) => ({ name, kind }));
  return {
    start,
    days,
    outputs,
    switches,
    values: outputs.map(({ name }) => series[name] as Float64Array),
  };
}
