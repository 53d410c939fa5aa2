import type { Solver } from "@cenario/model";
import type { graphql } from "#graphql/graphql.ts";
import { isUncertain, type Draft, type DraftUncertainty } from "./draft.ts";
import { valuesFrom } from "./to-engine.ts";

type ScenarioInput = ReturnType<typeof graphql.scalar<"ScenarioInput">>;
export type ScenarioFields = Omit<ScenarioInput, "name" | "regionId" | "parameterSetId">;

type Constant<Text> = Text extends `${infer Head}-${infer Tail}`
  ? Uppercase<`${Head}_${Tail}`>
  : Uppercase<Text & string>;

/** The engine's `log-normal` is the API's `LOG_NORMAL`. */
function constant<Text extends string>(text: Text): Constant<Text> {
  return text.toUpperCase().replace("-", "_") as Constant<Text>;
}

function uncertaintyInput(uncertainty: DraftUncertainty): ScenarioInput["uncertainty"] {
  if (!isUncertain(uncertainty)) return null;
  const { parameters, relative, distributions, method } = uncertainty;
  return {
    ...uncertainty,
    relative: parameters.length > 0 ? relative : undefined,
    distributions: distributions.map((each) => ({ ...each, kind: constant(each.kind) })),
    method: constant(method),
  };
}

function solverInput(solver?: Solver): ScenarioInput["solver"] {
  return solver ? { ...solver, method: constant(solver.method) } : null;
}

/** A draft as `createScenario` and `updateScenario` take it. Null clears a stored field. */
export function fieldsOf(draft: Draft): ScenarioFields {
  return {
    ...draft,
    changes: draft.changes.map(({ key, ...change }) => change),
    inputs: draft.inputs.map(({ name, source, ...points }) => ({
      name,
      source,
      values: valuesFrom(draft.start, points),
    })),
    uncertainty: uncertaintyInput(draft.uncertainty),
    solver: solverInput(draft.solver),
  };
}

function inKeyOrder(_: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Whether saving either would store the same. */
export function isSameDraft(a: Draft, b: Draft): boolean {
  const text = (draft: Draft): string => JSON.stringify(fieldsOf(draft), inKeyOrder);
  return a === b || text(a) === text(b);
}
