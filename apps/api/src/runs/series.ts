import { InputError, type Output } from "@cenario/model";
import { canView, planView, viewSeries, type View } from "@cenario/model/compare";
import { z } from "zod";
import { quoted } from "../errors.ts";
import * as valid from "../validation.ts";
import type { Result } from "./result.ts";

export const periodAndQuantity = {
  period: z.enum(["day", "epi-week"]).default("day"),
  quantity: z.enum(["level", "new"]).default("level"),
};

export const viewChoice = z
  .object({
    from: valid.calendarDate.optional(),
    to: valid.calendarDate.optional(),
    ...periodAndQuantity,
  })
  .refine(({ from, to }) => !from || !to || from <= to, {
    path: ["to"],
    message: "Is before `from`.",
  });

export function parseView(args: object): View {
  return valid.parseInput(viewChoice, args);
}

/** The output of that name, provided that the view suits it. */
export function viewableOutput<Found extends Pick<Output, "name" | "kind">>(
  outputs: Found[],
  name: string,
  view: View,
  field: string,
): Found {
  const output = outputs.find((each) => each.name === name);
  if (!output) {
    throw new InputError(
      field,
      `There is no output ${quoted(name)}. Choose from ${outputs.map((each) => each.name).join(", ")}.`,
    );
  }
  if (!canView(output, view)) {
    throw new InputError(
      field,
      `${name} is no running total, so it has no NEW: its change isn't the number who arrive.`,
    );
  }
  return output;
}

export interface Series {
  output: string;
  dates: string[];
  values: () => number[];
  view: View;
  source: Result["source"];
}

/** Without `names`, every output that the view suits. */
export function seriesOf(result: Result, names: string[] | null | undefined, view: View): Series[] {
  const outputs = names
    ? [...new Set(names)].map((name) => viewableOutput(result.outputs, name, view, "outputs"))
    : result.outputs.filter((output) => canView(output, view));
  const plan = planView(result.start, result.days, view);
  return outputs.map((output) => ({
    output: output.name,
    dates: plan.dates,
    values: () => viewSeries(plan, result.values[result.outputs.indexOf(output)] ?? []),
    view,
    source: result.source,
  }));
}
