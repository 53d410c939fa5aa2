import {
  InputError,
  ModelError,
  simulate,
  type Model,
  type ModelProblem,
  type TriggerSwitch,
} from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import {
  compareScenarios,
  type Comparison,
  type ComparisonRequest,
} from "@cenario/model/uncertainty";
import { modelOf, type Case } from "./cases.ts";
import { proposeChange, type Proposal } from "./propose-change.ts";

export type CasesRequest = Omit<ComparisonRequest, "scenarios"> & { cases: Case[] };

/** A browser's tab has less to spare than a server. */
const MEMORY_BYTES = 100e6;

/** With the times at which the last case's triggers turned on and off. */
function compare({ cases, ...request }: CasesRequest): Comparison & { switches: TriggerSwitch[] } {
  const scenarios = cases.map(({ document, ...rest }) => ({ model: modelOf(document), ...rest }));
  const comparison = compareScenarios({ ...request, scenarios }, { memoryBytes: MEMORY_BYTES });
  const { model, scenario } = scenarios[scenarios.length - 1];
  const hasTriggers = scenario.changes?.some(({ trigger }) => trigger);
  return { ...comparison, switches: hasTriggers ? simulate(model, scenario).switches : [] };
}

function check(document: string): { model: Model | null; problems: ModelProblem[] } {
  try {
    return { model: modelOf(document), problems: [] };
  } catch (error) {
    if (error instanceof ModelError) return { model: null, problems: error.problems };
    throw error;
  }
}

function propose(input: Case & { knownUntil: CalendarDate | null }): Proposal | null {
  return proposeChange(modelOf(input.document), input.scenario, input.knownUntil);
}

const TASKS = { compare, check, propose };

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
    if (error instanceof InputError)
      return { fault: { field: error.field, message: error.message } };
    return { fault: { field: null, message: String(error) } };
  }
}
