import { InputError, ModelError, type Model, type ModelProblem } from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import { compareScenarios, type ComparisonRequest } from "@cenario/model/uncertainty";
import { modelOf, type Case } from "./cases.ts";
import { proposeChange } from "./propose-change.ts";

export type CasesRequest = Omit<ComparisonRequest, "scenarios"> & { cases: Case[] };

/** A browser's tab has less to spare than a server. */
const MEMORY_BYTES = 100e6;

const TASKS = {
  compare: ({ cases, ...request }: CasesRequest) => {
    const scenarios = cases.map(({ document, ...rest }) => ({ model: modelOf(document), ...rest }));
    return compareScenarios({ ...request, scenarios }, { memoryBytes: MEMORY_BYTES });
  },
  propose: ({ document, scenario, knownUntil }: Case & { knownUntil: CalendarDate | null }) =>
    proposeChange(modelOf(document), scenario, knownUntil),
  check: (document: string): { model: Model | null; problems: ModelProblem[] } => {
    try {
      return { model: modelOf(document), problems: [] };
    } catch (error) {
      if (error instanceof ModelError) return { model: null, problems: error.problems };
      throw error;
    }
  },
};

export type Task = keyof typeof TASKS;
export type InputOf<Name extends Task> = Parameters<(typeof TASKS)[Name]>[0];
export type OutputOf<Name extends Task> = ReturnType<(typeof TASKS)[Name]>;

/** The field is an `InputError`'s, and null for a fault that is not the user's. */
export interface Fault {
  field: string | null;
  message: string;
}

export type Outcome<Name extends Task> = { output: OutputOf<Name> } | { fault: Fault };

export function perform<Name extends Task>(task: Name, input: InputOf<Name>): Outcome<Name> {
  try {
    return { output: (TASKS[task] as (input: unknown) => OutputOf<Name>)(input) };
  } catch (error) {
    if (error instanceof InputError) return { fault: { field: error.field, message: error.message } };
    return { fault: { field: null, message: String(error) } };
  }
}
