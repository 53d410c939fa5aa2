import type { Model } from "../../language/model.ts";
import { scale } from "../../optimise/linear-algebra.ts";
import type { Problem, ResidualProblem } from "../../optimise/problem.ts";
import type { RunFailure } from "../../scenario/runner.ts";
import { DEFAULTS, type FitJob } from "../job/job.ts";
import type { Monitor } from "../monitor.ts";
import { Axis } from "./axis.ts";
import { lossOf, type Loss } from "./losses.ts";
import { createPredictor, splitBySeries, type Predictor } from "./predictor.ts";
import { givenValues } from "./scenario-of.ts";
import { targetsOf, type Target } from "./targets.ts";

/** A checked job as a problem for the optimisers. Residuals are the model less the observations. */
export class Calibration implements Problem, ResidualProblem {
  readonly model: Model;
  readonly job: FitJob;
  readonly monitor: Monitor;
  readonly axes: Axis[];
  readonly targets: Target[];
  readonly losses: Loss[];
  readonly observed: Float64Array;
  readonly dimensions: number;
  readonly residualCount: number;
  /** Every parameter's value before the fit. */
  readonly initial: Map<string, number>;
  /** The free parameters, then the inherited ones that have draws. */
  readonly varied: string[];
  /** Their values in the latest run. Only the free ones are overwritten by the next. */
  readonly values: Float64Array;
  lastFailure: RunFailure | null = null;
  private readonly predictor: Predictor;
  private readonly residuals: Float64Array;
  private readonly seriesResiduals: Float64Array[];

  constructor(model: Model, job: FitJob, monitor: Monitor) {
    this.model = model;
    this.job = job;
    this.monitor = monitor;
    // In the model's order, because a database may reorder the keys of a stored job.
    const free = model.parameters.filter(({ name }) => Object.hasOwn(job.free, name));
    this.axes = free.map(({ name }) => new Axis(name, job.free[name]));
    this.dimensions = free.length;
    const given = givenValues(job);
    this.initial = new Map(model.parameters.map((p) => [p.name, given.get(p.name) ?? p.default]));
    const carried = inheritedAmong(job, job.inherit?.draws?.parameters);
    this.varied = [...free.map(({ name }) => name), ...carried];
    this.values = Float64Array.from(this.varied, (name) => this.initial.get(name) ?? NaN);

    const targets = (this.targets = targetsOf(model, job));
    const terms = targets.flatMap((target) => target.terms);
    this.observed = Float64Array.from(terms, ({ observed }) => observed);
    this.losses = splitBySeries(this.observed, targets).map((observed, series) =>
      lossOf(job.objective ?? DEFAULTS.objective, targets[series].output, observed),
    );
    this.residualCount = terms.length;
    this.residuals = new Float64Array(terms.length);
    this.seriesResiduals = splitBySeries(this.residuals, targets);
    this.predictor = createPredictor(model, job, this.varied, targets);
  }

  /** Runs the model without scoring it. False if the run fails. */
  writeResiduals(point: Float64Array, into: Float64Array): boolean {
    const { observed } = this;
    this.monitor.countEvaluation();
    const failure = this.predictor.predict(this.valuesAt(point), into);
    if (failure) this.lastFailure = failure;
    else for (let i = 0; i < observed.length; i++) into[i] -= observed[i];
    return failure === null;
  }

  foresee(point: Float64Array): void {
    this.predictor.foresee(this.valuesAt(point));
  }

  value(point: Float64Array): number {
    if (!this.writeResiduals(point, this.residuals)) return Infinity;
    const value = this.score();
    this.monitor.offer(point, value);
    return value;
  }

  evaluate(point: Float64Array, residuals: Float64Array): number {
    const value = this.value(point);
    residuals.set(this.residuals);
    return value;
  }

  valueOfResiduals(residuals: Float64Array): number {
    this.residuals.set(residuals);
    return this.score();
  }

  weigh(residuals: Float64Array, weights: Float64Array): void {
    this.residuals.set(residuals);
    splitBySeries(weights, this.targets).forEach((seriesWeights, series) => {
      this.losses[series].weigh(this.seriesResiduals[series], seriesWeights);
      scale(seriesWeights, this.targets[series].weight);
    });
  }

  /** Every parameter of the model, with the free ones at `point`. */
  parametersAt(point: Float64Array): Record<string, number> {
    const free = this.axes.map((axis, index) => [axis.name, axis.valueAt(point[index])] as const);
    return Object.fromEntries([...this.initial, ...free]);
  }

  /** The varied parameters, with the free ones at `point`. */
  rowAt(point: Float64Array): number[] {
    return Array.from(this.values, (held, i) => this.axes.at(i)?.valueAt(point[i]) ?? held);
  }

  private valuesAt(point: Float64Array): Float64Array {
    const { axes, values } = this;
    for (let axis = 0; axis < axes.length; axis++) values[axis] = axes[axis].valueAt(point[axis]);
    return values;
  }

  private score(): number {
    let sum = 0;
    for (let series = 0; series < this.losses.length; series++) {
      sum += this.targets[series].weight * this.losses[series].value(this.seriesResiduals[series]);
    }
    return sum < Infinity ? sum : Infinity;
  }
}

/** Those of `names` that the job takes from its inheritance, and neither frees nor overrides. */
export function inheritedAmong({ free, parameters = {} }: FitJob, names: string[] = []): string[] {
  return names.filter((name) => !Object.hasOwn(free, name) && !Object.hasOwn(parameters, name));
}
