import { clampToUnit } from "../../optimise/problem.ts";

/** Positive bounds this far apart are searched by order of magnitude. */
const LOGARITHMIC_FROM = 1000;

/** A free parameter, and its place on an axis of the unit cube that the optimisers search. */
export class Axis {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  private readonly isLogarithmic: boolean;

  constructor(name: string, [lower, upper]: [number, number]) {
    this.name = name;
    this.lower = lower;
    this.upper = upper;
    this.isLogarithmic = lower > 0 && upper >= LOGARITHMIC_FROM * lower;
  }

  valueAt(coordinate: number): number {
    const { lower, upper } = this;
    if (coordinate === 1) return upper;
    if (this.isLogarithmic) return Math.min(lower * (upper / lower) ** coordinate, upper);
    return Math.min(lower + coordinate * (upper - lower), upper);
  }

  coordinateOf(value: number): number {
    const { lower, upper } = this;
    if (value <= lower) return 0;
    if (this.isLogarithmic) return clampToUnit(Math.log(value / lower) / Math.log(upper / lower));
    return clampToUnit((value - lower) / (upper - lower));
  }
}
