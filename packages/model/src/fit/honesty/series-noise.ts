import { dot, orthonormalBasis } from "../../optimise/linear-algebra.ts";
import type { Random } from "../../random.ts";
import {
  candidateProcesses,
  restrictedLikelihood,
  shockSizes,
  shocksOf,
  turnIntoErrors,
  varianceOfSum,
  type NoiseProcess,
} from "./noise-process.ts";

interface Account {
  process: NoiseProcess;
  sizes: Float64Array;
  shockSize: number;
  probability: number;
}

/** With fewer observations than this to spare, residuals say nothing about the noise. */
const LEAST_FREEDOM = 3;
/** No observation is trusted to be more exact than this, relatively. */
const BEST_PRECISION = 1e-3;
export const NORMAL_975 = 1.959964;

/** What a fit's residuals tell of one series' noise: an average of processes, by likelihood. */
export class SeriesNoise {
  /** False if there were too few observations. Each is then taken to be as unsure as it is large. */
  readonly isEstimated: boolean;
  private readonly curve: Float64Array;
  private readonly leastCount: number;
  private readonly freedom: number;
  private readonly accounts: Account[];

  /** `effects` holds the curve's change over the whole range of each free parameter. */
  constructor(
    curve: Float64Array,
    residuals: Float64Array,
    effects: Float64Array[],
    isCumulative: boolean,
  ) {
    const peak = curve.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const typicalResidual = Math.sqrt(dot(residuals, residuals) / residuals.length);
    const negligible = Math.max(typicalResidual, BEST_PRECISION * peak);
    const absorbed = orthonormalBasis([...effects, ...copiedStart(curve, residuals)], negligible);
    this.curve = curve;
    this.leastCount = Math.min(1, peak / 100) || 1;
    this.isEstimated = curve.length - absorbed.length >= LEAST_FREEDOM;
    this.freedom = this.isEstimated ? curve.length - absorbed.length : 30;
    this.accounts = this.isEstimated
      ? this.weighAccounts(candidateProcesses(isCumulative), residuals, absorbed)
      : [this.accountOfIgnorance()];
  }

  /** The square of the bound that Σ coefficient × error keeps within 95 times in 100. */
  squaredMargin(coefficients: Float64Array): number {
    let variance = 0;
    for (const { process, sizes, shockSize, probability } of this.accounts) {
      variance += probability * shockSize ** 2 * varianceOfSum(process, sizes, coefficients);
    }
    for (let i = 0; i < coefficients.length; i++) {
      variance += (BEST_PRECISION * this.curve[i] * coefficients[i]) ** 2;
    }
    return student975(this.freedom) ** 2 * variance;
  }

  /** Writes errors that the fitted observations could as well have had. */
  simulate(random: Random, errors: Float64Array): void {
    const { process, sizes, shockSize } = this.drawAccount(random);
    for (let i = 0; i < errors.length; i++) errors[i] = shockSize * random.normal();
    turnIntoErrors(process, sizes, errors);
  }

  /** Errors around the whole of a longer `curve`, which begin with the `known` ones. */
  continueErrors(random: Random, curve: Float64Array, known: Float64Array): Float64Array {
    const { process, shockSize } = this.drawAccount(random);
    const sizes = shockSizes(process, curve, this.leastCount);
    const errors = new Float64Array(curve.length);
    errors.set(shocksOf(process, sizes, known));
    for (let i = known.length; i < errors.length; i++) errors[i] = shockSize * random.normal();
    turnIntoErrors(process, sizes, errors);
    return errors;
  }

  private weighAccounts(
    processes: NoiseProcess[],
    residuals: Float64Array,
    absorbed: Float64Array[],
  ): Account[] {
    const judged = processes.map((process) => {
      const sizes = shockSizes(process, this.curve, this.leastCount);
      const { logLikelihood, shockSize } = restrictedLikelihood(
        process,
        sizes,
        residuals,
        absorbed,
      );
      // A short series can't rule out long streaks, so a longer one needs more evidence.
      const support = logLikelihood + Math.log(1 - process.correlation);
      return { process, sizes, shockSize, support };
    });
    const highest = Math.max(...judged.map(({ support }) => support));
    const likely = judged
      .map((account) => ({ ...account, odds: Math.exp(account.support - highest) }))
      .filter(({ odds }) => odds > 0.01);
    const total = likely.reduce((sum, { odds }) => sum + odds, 0);
    return likely.map((account) => ({ ...account, probability: account.odds / total }));
  }

  private accountOfIgnorance(): Account {
    const process = { correlation: 0, power: 2, accumulates: false };
    const sizes = shockSizes(process, this.curve, this.leastCount);
    return { process, sizes, shockSize: 1, probability: 1 };
  }

  /** A process by its probability, and a size of shock by how well that is known. */
  private drawAccount(random: Random): Account {
    let ball = random.uniform();
    const account =
      this.accounts.find(({ probability }) => (ball -= probability) < 0) ?? this.accounts[0];
    let chiSquared = 0;
    for (let i = 0; i < this.freedom; i++) chiSquared += random.normal() ** 2;
    return { ...account, shockSize: account.shockSize * Math.sqrt(this.freedom / chiSquared) };
  }
}

/** A first observation that the curve hits exactly was copied into it, and is no sign of calm. */
function copiedStart(curve: Float64Array, residuals: Float64Array): Float64Array[] {
  if (Math.abs(residuals[0]) > 1e-9 * Math.abs(curve[0])) return [];
  return [new Float64Array(curve.length).fill(1e100, 0, 1)];
}

/** Fisher's expansion of Student's quantile, within 1% from three degrees of freedom. */
function student975(freedom: number): number {
  return NORMAL_975 + (2.37227 + (2.8225 + 2.55585 / freedom) / freedom) / freedom;
}
