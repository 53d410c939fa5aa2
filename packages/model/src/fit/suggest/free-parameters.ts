import type { Model, Parameter } from "../../language/model.ts";
import { createRunner } from "../../scenario/create-runner.ts";
import type { Scenario } from "../../scenario/scenario.ts";

const NUDGE = 0.05;
/** A nudge that moves a curve by less than this share is lost in any real data's noise. */
const LEAST_INFLUENCE = 1e-3;
/** A parameter that may be larger counts people or beds, and is known rather than fitted. */
const LARGEST_FITTED = 1e6;
const WIDE = 10;
const NARROW = 3;
const LARGE_SHARE = 0.25;

/** A range around the model's default that is wide for rates and shares, and narrower for the rest. */
export function suggestBounds({ default: usual, min, max, unit }: Parameter): [number, number] {
  const isShare = min >= 0 && max <= 1;
  if (usual === 0) return [Math.max(min, -WIDE), Math.min(max, WIDE)];
  if (isShare && usual >= LARGE_SHARE) return [min, max];
  const factor = isShare || /^(share|per |1 ?\/)/.test(unit) ? WIDE : NARROW;
  const ends = [usual / factor, usual * factor].map((end) => Number(end.toPrecision(2)));
  return [Math.max(min, Math.min(...ends)), Math.min(max, Math.max(...ends))];
}

/**
 * The parameters that move the outputs and none of `spared`, the most telling first. All are
 * offered, trade-offs and all: holding one at a default would hide the doubt and not remove it.
 */
export function suggestFree(
  model: Model,
  scenario: Scenario,
  outputs: string[],
  spared: string[] = [],
): string[] {
  const candidates = model.parameters.filter(
    ({ name, max }) => name !== model.population && (max <= LARGEST_FITTED || max === Infinity),
  );
  const influences = influencesOf(model, scenario, candidates, [...outputs, ...spared]);
  return candidates
    .flatMap(({ name }, index) => {
      const moved = influences[index].filter((influence) => influence > LEAST_INFLUENCE);
      const isSpared = influences[index].slice(outputs.length).every((x) => x <= LEAST_INFLUENCE);
      // One that moves a single series, such as a share in beds, is all that can scale that series.
      const isOwn = outputs.length > 1 && moved.length === 1;
      const rank = isOwn ? Number.MAX_VALUE : Math.max(...moved);
      return moved.length > 0 && isSpared ? [{ name, rank }] : [];
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ name }) => name);
}

/** For each parameter and output, the largest relative change that a nudge makes on any day. */
function influencesOf(
  model: Model,
  scenario: Scenario,
  parameters: Parameter[],
  outputs: string[],
): number[][] {
  const distinct = [...new Set(outputs)];
  const vary = parameters.map(({ name }) => name);
  const runner = createRunner(model, scenario, { vary, outputs: distinct });
  const length = scenario.days + 1;
  const run = (values: number[]): Float64Array | null => {
    const cells = new Float64Array(distinct.length * length);
    return runner.run(values, cells) ? null : cells;
  };
  const given = new Map(Object.entries(scenario.parameters ?? {}));
  const centre = parameters.map((parameter) => given.get(parameter.name) ?? parameter.default);
  const base = run(centre);
  return centre.map((value, index) => {
    const nudged =
      run(centre.with(index, value * (1 - NUDGE))) ?? run(centre.with(index, value * (1 + NUDGE)));
    return outputs.map((output) => {
      if (!base || !nudged) return 0;
      const from = distinct.indexOf(output) * length;
      const curve = base.subarray(from, from + length);
      // Far below a curve's peak, the solver's error would pass for influence.
      const floor = 1e-3 * Math.max(...curve.map(Math.abs)) || 1;
      const changes = curve.map((was, day) => (nudged[from + day] - was) / (Math.abs(was) + floor));
      return Math.max(...changes.map(Math.abs));
    });
  });
}
