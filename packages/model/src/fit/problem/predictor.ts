import { createRunner } from "../../scenario/create-runner.ts";
import type { Model } from "../../language/model.ts";
import type { RunFailure } from "../../scenario/runner.ts";
import type { FitJob } from "../job/job.ts";
import { Foresight } from "./foresight.ts";
import { scenarioOf } from "./scenario-of.ts";
import type { Target } from "./targets.ts";

export interface Predictor {
  /** Writes the model's value for each term, one series after another. */
  predict: (values: ArrayLike<number>, into: Float64Array) => RunFailure | null;
  /** Names values that will be predicted next. */
  foresee: (values: ArrayLike<number>) => void;
}

export function createPredictor(
  model: Model,
  job: FitJob,
  vary: readonly string[],
  targets: readonly Pick<Target, "output" | "terms">[],
): Predictor {
  const days = Math.max(1, ...targets.map(({ terms }) => terms[terms.length - 1].day));
  const outputs = targets.map(({ output }) => output);
  const runner = createRunner(model, scenarioOf(job, days), { vary, outputs });
  // The cell after the last stays 0, for terms that subtract nothing.
  const zeroCell = outputs.length * (days + 1);
  const cells = new Float64Array(zeroCell + 1);
  const cellsOf = (end: "day" | "since"): Int32Array =>
    Int32Array.from(
      targets.flatMap(({ terms }, series) =>
        terms.map(({ [end]: day }) => (day === null ? zeroCell : series * (days + 1) + day)),
      ),
    );
  const [added, subtracted] = [cellsOf("day"), cellsOf("since")];
  const foresight = new Foresight(runner, vary.length, zeroCell);
  return {
    foresee: (values) => foresight.foresee(values),
    predict(values, into) {
      const failure = foresight.run(values, cells);
      if (failure) return failure;
      for (let i = 0; i < added.length; i++) into[i] = cells[added[i]] - cells[subtracted[i]];
      return null;
    },
  };
}

/** Views of each series' stretch of a vector that holds them end to end. */
export function splitBySeries(
  vector: Float64Array,
  targets: readonly Pick<Target, "terms">[],
): Float64Array[] {
  let end = 0;
  return targets.map(({ terms }) => vector.subarray(end, (end += terms.length)));
}
