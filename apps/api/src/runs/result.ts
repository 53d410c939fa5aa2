import {
  checkScenario,
  ENGINE_VERSION,
  runCost,
  type Output,
  type TriggerSwitch,
} from "@cenario/model";
import { checkUncertainty } from "@cenario/model/uncertainty";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { modelOf } from "../models/parse.ts";
import type { DrawInputs } from "../scenarios/resolved.ts";
import type { DrawSource } from "../uncertainty/series-draws.ts";

/** A central run, whether stored or not. */
export interface Result {
  start: string;
  days: number;
  outputs: Pick<Output, "name" | "kind">[];
  /** For each output, a value a day. */
  values: Float64Array[];
  switches: TriggerSwitch[];
  /** Null without uncertainty. The draws are made only when a field needs them. */
  source: DrawSource | null;
}

export async function computeResult(context: Context, inputs: DrawInputs): Promise<Result> {
  const { document, scenario, uncertainty } = inputs;
  const model = modelOf(document);
  const { start, days } = scenario;
  checkScenario(model, scenario);
  if (uncertainty) checkUncertainty(model, scenario, uncertainty);
  const work = runCost(model, scenario);
  const { series, switches } = await compute(context, "simulate", { document, scenario }, work);
  const outputs = model.outputs.map(({ name, kind }) => ({ name, kind }));
  return {
    start,
    days,
    outputs,
    switches,
    values: outputs.map(({ name }) => series[name]),
    source: uncertainty ? { inputs, engineVersion: ENGINE_VERSION, isStored: false } : null,
  };
}
