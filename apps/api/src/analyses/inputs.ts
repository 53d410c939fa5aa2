import { InputError } from "@cenario/model";
import type { Beds } from "@cenario/model/compare";
import {
  decisionWork,
  sweepWork,
  type DecisionRequest,
  type SweepRequest,
} from "@cenario/model/decision";
import { LIMITS, overLimit } from "../guards/limits.ts";
import { modelOf } from "../models/parse.ts";
import type { DrawInputs } from "../scenarios/resolved.ts";
import { pinLever } from "./pin.ts";
import type { Question } from "./question.ts";
import type { Subject } from "./subject.ts";

/** All that decides an answer. */
export interface AnswerInputs extends DrawInputs, Omit<Question, "limit" | "beds"> {
  limit?: number | Beds;
}

function limitOf({ document, region }: Subject, question: Question): number | Beds | undefined {
  const { kind, output, limit, beds } = question;
  if (limit !== undefined && beds) throw new InputError("beds", "Give limit or beds, not both.");
  if (limit !== undefined || beds) return limit ?? beds;
  const named = modelOf(document).outputs.find(({ name }) => name === output);
  const capacity = named?.capacity;
  const own = region && capacity ? { ward: region.wardBeds, icu: region.icuBeds }[capacity] : [];
  if (own.length > 0) return own;
  if (kind === "sweep") return undefined;
  // The engine refuses an unknown output, and lists those that there are.
  if (!named) return [];
  throw new InputError("limit", `No beds are known for ${output}, so a decision needs a limit.`);
}

function checkShape({ kind, levers, seek }: Question): void {
  if (kind === "sweep" && seek) throw new InputError("seek", "Only a decision seeks a value.");
  if (kind === "sweep") return;
  if (levers.length > 1) throw new InputError("levers", "A decision moves one lever.");
  const [lever] = levers;
  if (lever && ("steps" in lever || "spacing" in lever))
    throw new InputError("levers[0]", "Only a sweep's levers take steps and spacing.");
}

export function inputsOf(subject: Subject, question: Question): AnswerInputs {
  checkShape(question);
  const { document, scenario } = subject;
  const { kind, output, probability, seek } = question;
  return {
    document,
    scenario,
    kind,
    levers: question.levers.map((lever, k) =>
      pinLever(lever, scenario.changes ?? [], `levers[${k}]`),
    ),
    output,
    limit: limitOf(subject, question),
    probability,
    seek,
    // Left out where it plays no part, so that editing it keeps the cached answer.
    uncertainty: probability === undefined ? undefined : subject.uncertainty,
  };
}

export function sweepRequestOf(inputs: AnswerInputs): SweepRequest {
  return { ...inputs, model: modelOf(inputs.document) };
}

export function decisionRequestOf(inputs: AnswerInputs): DecisionRequest {
  const { levers, limit = [] } = inputs;
  return { ...sweepRequestOf(inputs), lever: levers[0], limit };
}

/**
 * Checks the inputs as well, and runs nothing. A question that no request could afford is refused
 * here, since charging it to the budget would stop the questions after it too.
 */
export function workOf(inputs: AnswerInputs): number {
  const work = renamingFields(
    (field) => field.replace(/^lever\b/, "levers[0]"),
    () =>
      inputs.kind === "sweep"
        ? sweepWork(sweepRequestOf(inputs))
        : decisionWork(decisionRequestOf(inputs)),
  );
  if (work <= LIMITS.workPerRequest) return work;
  throw overLimit("workPerRequest", "The question needs too much simulation");
}

/** Has a mistake name the field as the caller wrote it. */
export function renamingFields<T>(rename: (field: string) => string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(rename(error.field), error.message) : error;
  }
}
