import { InputError } from "@cenario/model";
import type { Snapshot } from "../reports/snapshot.ts";
import type { AnsweredQuestion } from "./frozen.ts";
import { inputsOf } from "./inputs.ts";
import { subjectOf } from "./subject.ts";
import { computeAnswer } from "./tasks.ts";

/** As for a run's values: machines round differently, and a solver's steps carry that this far. */
const TOLERANCE = 1e-5;
/** What is left of an epidemic that died out is rounding error below this many people. */
const LEAST_FINAL = 1e-3;

const isBranch = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function agrees(stored: unknown, recomputed: unknown, path: string): boolean {
  if (typeof stored !== "number" || typeof recomputed !== "number") return stored === recomputed;
  const size = Math.max(Math.abs(recomputed), path.includes(".final") ? LEAST_FINAL : 0);
  return Math.abs(stored - recomputed) <= TOLERANCE * size;
}

function differences(stored: unknown, recomputed: unknown, path: string): string[] {
  if (isBranch(stored) && isBranch(recomputed)) {
    return Object.keys({ ...stored, ...recomputed }).flatMap((key) =>
      differences(stored[key], recomputed[key], path ? `${path}.${key}` : key),
    );
  }
  if (agrees(stored, recomputed, path)) return [];
  const [was, is] = [stored, recomputed].map((value) =>
    isBranch(value) ? "given" : JSON.stringify(value ?? null),
  );
  return [`${path} is ${was} in the bundle, and ${is} recomputed`];
}

function problemWith(question: AnsweredQuestion, { scenarios }: Snapshot): string | undefined {
  const scenario = scenarios[question.scenario];
  if (!scenario) return "it is about no scenario of the bundle.";
  const { decision, sweep, problem } = question;
  if (problem !== null && !decision && !sweep) return undefined;
  try {
    const recomputed = computeAnswer(inputsOf(subjectOf(scenario), question));
    const [first, ...others] = differences({ decision, sweep, problem }, recomputed, "");
    return first && `${first}${others.length > 0 ? `; ${others.length} more values differ` : ""}.`;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `it can't be recomputed. ${error.message}`;
  }
}

/** A sentence for each frozen answer that comes out differently when it is recomputed. */
export function verifyAnalyses(snapshot: Snapshot): string[] {
  return snapshot.questions.flatMap((question, index) => {
    const problem = problemWith(question, snapshot);
    return problem ? [`Question ${index + 1}: ${problem}`] : [];
  });
}
