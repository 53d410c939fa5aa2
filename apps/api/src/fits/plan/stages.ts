import { InputError, type Model, type Scenario } from "@cenario/model";
import { daysBetween } from "@cenario/model/calendar";
import { suggestFree, type FitObjective, type Observations, type Stage } from "@cenario/model/fit";
import { alignToDays } from "@cenario/model/observations";
import type { Mapping, StageRequest } from "../request.ts";
import type { FitDates } from "./dates.ts";
import type { Match } from "./match-series.ts";
import type { StartingValue } from "./values.ts";

export interface StageSettings {
  series: (Mapping & { observedName: string })[];
  free: { name: string; lower: number; upper: number }[];
  objective: FitObjective;
}

/** Settles a fit's stages in turn. A plain fit has one. */
export class Stages {
  /** Later stages are offered only parameters that leave these as they were fitted. */
  private readonly fittedOutputs: string[] = [];
  private readonly freed: string[] = [];

  constructor(
    private readonly model: Model,
    private readonly scenario: Scenario,
    private readonly values: StartingValue[],
    private readonly dates: FitDates,
  ) {}

  add(
    request: StageRequest,
    matches: Match[],
    mostSuggested: number,
  ): { settings: StageSettings; stage: Stage } {
    const outputs = matches.map(({ output }) => output.name);
    const wanted = request.free ?? this.suggested(outputs, mostSuggested);
    const free = wanted.map((each) => this.bounded(each));
    // Squares would let the largest series drown out the others.
    const { objective = matches.length > 1 ? "relative-error" : "sum-of-squares" } = request;
    this.fittedOutputs.push(...outputs);
    this.freed.push(...free.map(({ name }) => name));
    const series = matches.map(({ mapping, source }) => ({
      ...mapping,
      observedName: source.name,
    }));
    const stage = {
      objective,
      free: Object.fromEntries(
        free.map(({ name, lower, upper }) => [name, [lower, upper] as [number, number]]),
      ),
      observed: Object.fromEntries(matches.map((each) => [each.output.name, this.aligned(each)])),
    };
    return { settings: { series, free, objective }, stage };
  }

  private suggested(outputs: string[], most: number): { name: string }[] {
    const known = this.values.filter(
      ({ source }) => source === "GIVEN" || source === "FIRST_OBSERVATION",
    );
    const barred = [...this.freed, ...known.map(({ name }) => name)];
    const chosen = suggestFree(this.model, this.scenario, outputs, this.fittedOutputs)
      .filter((name) => !barred.includes(name))
      .slice(0, most);
    return this.values.filter(({ name }) => chosen.includes(name)).map(({ name }) => ({ name }));
  }

  private bounded(
    wanted: NonNullable<StageRequest["free"]>[number],
  ): StageSettings["free"][number] {
    const { name } = wanted;
    const bounds = this.values.find((each) => each.name === name)?.suggestedBounds;
    if (bounds) return { name, lower: wanted.lower ?? bounds[0], upper: wanted.upper ?? bounds[1] };
    const choices = this.values.map((each) => each.name).join(", ");
    throw new InputError(
      `free.${name}`,
      `The model has no such parameter. The choices are ${choices}.`,
    );
  }

  private aligned({ mapping, output, observed }: Match): Observations {
    const { start, end } = this.dates;
    return {
      values: alignToDays(observed, start, daysBetween(start, end)),
      // Any other output is compared day by day, whatever the series counts.
      kind: output.kind === "cumulative" ? observed.kind : undefined,
      weight: mapping.weight,
    };
  }
}
