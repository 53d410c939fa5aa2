// Which of a projection's targets is a chart's output, and under which views. Nothing is guessed,
// and nothing is converted: quantiles of a total can't be differenced, nor those of days summed.
import type { Output } from "@cenario/model";
import { epiWeekOf } from "@cenario/model/calendar";
import type { Period, Quantity } from "@cenario/model/compare";
import { modelOf } from "../models/parse.ts";
import type { Snapshot } from "../reports/snapshot.ts";
import type { FrozenProjection, FrozenTarget } from "./frozen.ts";

export interface Counting {
  period: Period;
  quantity: Quantity;
}

type Meaning = Pick<Output, "name" | "kind" | "measure">;

export const endsWeek = (date: string): boolean => epiWeekOf(date).end === date;

/** Our exports name a model and its outputs, so that model's document says what each counts. */
export function targetsOf(
  { scenarios }: Pick<Snapshot, "scenarios">,
  projection: FrozenProjection,
): (FrozenTarget & { isOwnOutput: boolean })[] {
  const outputs = scenarios
    .map(({ model }) => modelOf(model.document))
    .flatMap(({ id, outputs }) => (id === projection.model ? outputs : []));
  return projection.targets.map((target) => {
    const own = outputs.find(({ name }) => name === target.name);
    const { kind, measure } = own ?? target;
    return { ...target, kind, measure, isOwnOutput: own !== undefined };
  });
}

export function isTargetOf(
  output: Meaning,
  target: Pick<FrozenTarget, "name" | "kind" | "measure"> & { isOwnOutput?: boolean },
): boolean {
  const isNew = target.kind === "daily" || target.kind === "weekly";
  if (output.kind !== (isNew ? "cumulative" : target.kind)) return false;
  if (output.measure !== target.measure) return false;
  return output.measure !== null || (target.isOwnOutput === true && target.name === output.name);
}

/** None for weeks that are not the epidemiological ones. */
export function viewsOf({ kind, dates }: Pick<FrozenTarget, "kind" | "dates">): Counting[] {
  if (kind === "daily") return [{ period: "day", quantity: "new" }];
  if (kind === "weekly")
    return dates.every(endsWeek) ? [{ period: "epi-week", quantity: "new" }] : [];
  const periods: Period[] = dates.some(endsWeek) ? ["day", "epi-week"] : ["day"];
  return periods.map((period) => ({ period, quantity: "level" }));
}
