import type { Change, Solver } from "@cenario/model";
import { addDays } from "@cenario/model/calendar";
import type { Distribution } from "@cenario/model/uncertainty";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import {
  NO_UNCERTAINTY,
  type Draft,
  type DraftInput,
  type DraftUncertainty,
} from "../draft/draft.ts";

export const ChangeFields = graphql(`
  fragment EditedChange on Change {
    parameter
    from
    until
    set
    scale
    rampDays
    trigger {
      output
      above
      releaseBelow
    }
  }
`);

export const UncertaintyFields = graphql(`
  fragment EditedUncertainty on Uncertainty {
    parameters
    relative
    fromFit
    method
    draws
    seed
    distributions {
      parameter
      kind
      relative
      min
      max
      mean
      median
      mode
      sd
      sdLog
    }
  }
`);

/** What a stored scenario and a published one both have. */
interface Course {
  start: string;
  days: number;
  changes: ResultOf<typeof ChangeFields>[];
  inputs: { name: string; source: string | null; values: (number | null)[] }[];
  solver: { method: string; tolerance: number | null; stepDays: number | null } | null;
  uncertainty: ResultOf<typeof UncertaintyFields> | null;
}

type Present<Fields> = { [Key in keyof Fields]?: NonNullable<Fields[Key]> };

function withoutNulls<Fields extends object>(fields: Fields): Present<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== null),
  ) as Present<Fields>;
}

/** The API's `LOG_NORMAL` is the engine's `log-normal`. */
export function engineWord<Word extends string>(constant: string): Word {
  return constant.toLowerCase().replace("_", "-") as Word;
}

export function changeOf({ parameter, from, trigger, ...rest }: Course["changes"][number]): Change {
  const change: Change = { parameter, from, ...withoutNulls(rest) };
  if (trigger) change.trigger = { ...trigger, releaseBelow: trigger.releaseBelow ?? undefined };
  return change;
}

export function inputOf(
  start: string,
  { name, source, values }: Course["inputs"][number],
): DraftInput {
  return {
    name,
    source: source ?? "",
    dates: values.flatMap((value, day) => (value === null ? [] : addDays(start, day))),
    values: values.filter((value) => value !== null),
  };
}

function uncertaintyOf(stated: Course["uncertainty"]): DraftUncertainty {
  if (!stated) return NO_UNCERTAINTY;
  const distributions = stated.distributions.map(
    (each) => ({ ...withoutNulls(each), kind: engineWord(each.kind) }) as Distribution,
  );
  return {
    ...NO_UNCERTAINTY,
    ...withoutNulls(stated),
    distributions,
    method: engineWord(stated.method),
  };
}

export function draftOf(course: Course, own: Pick<Draft, "parameters" | "datasetId">): Draft {
  const { start, days, solver } = course;
  return {
    start,
    days,
    ...own,
    changes: course.changes.map((change, key) => ({ ...changeOf(change), key })),
    inputs: course.inputs.map((input) => inputOf(start, input)),
    uncertainty: uncertaintyOf(course.uncertainty),
    solver: solver
      ? { ...withoutNulls(solver), method: engineWord<Solver["method"]>(solver.method) }
      : undefined,
  };
}
