// The value of each parameter before the fit, and where it comes from.
import { InputError, resolveParameters, type Model, type Scenario } from "@cenario/model";
import { initialValuesFor, suggestBounds } from "@cenario/model/fit";
import type { FitRequest } from "../request.ts";
import type { DataSource, Sources } from "../sources.ts";
import type { Match } from "./match-series.ts";

/** The first reports may show only a sliver of an epidemic. */
const UNSEEN_AT_FIRST = 10_000;

export type ValueSource = "GIVEN" | "REGION" | "FIRST_OBSERVATION" | "INHERITED" | "DEFAULT";

export interface StartingValue {
  name: string;
  value: number;
  source: ValueSource;
  suggestedBounds: [number, number];
}

interface Subject {
  model: Model;
  request: FitRequest;
  data: DataSource;
  parent: Sources["parent"];
}

export function startingValues(
  { model, request, data, parent }: Subject,
  scenario: Scenario,
  matches: Match[],
): StartingValue[] {
  const known = new Map<string, { value: number; source: ValueSource }>();
  const take = (source: ValueSource, entries: Iterable<[string, number]>): void => {
    for (const [name, value] of entries) known.set(name, { value, source });
  };
  const current = (): Record<string, number> =>
    Object.fromEntries([...known].map(([name, { value }]) => [name, value]));

  take("INHERITED", Object.entries(parent?.inheritance.parameters ?? {}));
  checkInherited(model, current());
  const { population } = data.region;
  const size = model.population ?? "";
  // A fit of the same people from the same day has settled its own initial values.
  const carriesOn =
    parent?.start === scenario.start &&
    (!size || !population || known.get(size)?.value === population);
  if (size && population && !carriesOn) take("REGION", [[size, population]]);
  take(
    "GIVEN",
    request.parameters.map(({ name, value }) => [name, value]),
  );
  resolveParameters(model, current());

  if (!carriesOn) {
    const held = request.parameters.map(({ name }) => name);
    const observed = observedOn(scenario.start, matches);
    take(
      "FIRST_OBSERVATION",
      initialValuesFor(model, { ...scenario, parameters: current() }, observed, held),
    );
  }
  return model.parameters.map((parameter) => {
    const { name, min, max } = parameter;
    const { value, source } = known.get(name) ?? { value: parameter.default, source: "DEFAULT" };
    const suggestedBounds: [number, number] =
      source === "FIRST_OBSERVATION" && value > 0
        ? [Math.max(min, value / 10), Math.min(max, value * UNSEEN_AT_FIRST)]
        : suggestBounds(parameter);
    return { name, value, source, suggestedBounds };
  });
}

/** The set may be for another version of the model. */
function checkInherited(model: Model, values: Record<string, number>): void {
  try {
    resolveParameters(model, values);
  } catch (error) {
    throw error instanceof InputError ? new InputError("inheritFromId", error.message) : error;
  }
}

/** Levels and totals only. A zero is left out too, since an epidemic can't grow from nobody. */
function observedOn(date: string, matches: Match[]): Map<string, number> {
  return new Map(
    matches.flatMap(({ output, source, observed }): [string, number][] => {
      const level = [observed, source].find(
        ({ kind }) => kind === "cumulative" || kind === "occupancy",
      );
      const value = level?.values[level.dates.indexOf(date)];
      return value && value > 0 ? [[output.name, value]] : [];
    }),
  );
}
