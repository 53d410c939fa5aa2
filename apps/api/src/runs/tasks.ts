import { simulate, type Trajectory } from "@cenario/model";
import { modelOf } from "../models/parse.ts";
import type { RunInputs } from "../scenarios/resolved.ts";

export const runTasks = {
  simulate: ({ document, scenario }: RunInputs): Trajectory =>
    simulate(modelOf(document), scenario),
};
