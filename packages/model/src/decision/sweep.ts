import { addDays, type CalendarDate } from "../calendar/index.ts";
import { InputError } from "../input-error.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { checkChoice, checkWhole } from "../uncertainty/checks.ts";
import { narrow } from "./boundary.ts";
import { contourLines, crossingsAlong, type Edge, type Node, type Verdicts } from "./contour.ts";
import { applyLevers, type Lever } from "./lever.ts";
import { checkedSpan, checkQuestion, drawsFor, type Question } from "./question.ts";
import { valuesAcross, type Span } from "./span.ts";
import { trialOf } from "./trial.ts";

export type Spacing = "linear" | "log";

/**
 * An end that is left out is at most four times the size of the scenario's own value from it.
 * Without `spacing`, a range of a hundredfold or more is spaced by its logarithm.
 */
export type SweptLever = Lever & { steps?: number; spacing?: Spacing };

export interface SweepRequest extends Question {
  /** One for a curve. Two for a heat map: across, then up. */
  levers: SweptLever[];
}

export interface Axis {
  values: number[];
  spacing: Spacing;
  /** For a lever that moves a start. */
  dates: CalendarDate[] | null;
}

/** By the second lever's value, then by the first's: one row for a curve. Null where a run fails. */
export type Grid<Cell> = (Cell | null)[][];

export interface Sweep {
  axes: Axis[];
  /** These four are of the central run. */
  peak: Grid<number>;
  peakDate: Grid<CalendarDate>;
  final: Grid<number>;
  /** The peak is on the last day, so a cell within the limit may only have put it off. */
  stillRising: Grid<boolean>;
  /** Null without a limit. With a probability, whether enough draws are within it. */
  within: Grid<boolean> | null;
  /** Null unless a probability was stated. Failed draws count as over the limit. */
  probability: Grid<number> | null;
  failedDraws: number;
  /** Lines of points, each a value for each lever. A curve's crossings are lines of one point. */
  contour: number[][][];
}

const DEFAULT_STEPS = 21;
const DEFAULT_REACH = 4;
const LOG_FROM_RATIO = 100;
const MOST_STEPS = 101;
const MOST_ROUNDS = 10;

/** A rate may be allowed up to 10,000, and a sweep of all that would show nothing. */
function sweptSpan(lever: Lever, span: Span): Span {
  if (lever.kind === "change-start" || span.own === 0) return span;
  const reach = DEFAULT_REACH * Math.abs(span.own);
  const { min = Math.max(span.min, span.own - reach), max = Math.min(span.max, span.own + reach) } =
    lever;
  return min < max ? { ...span, min, max } : span;
}

function checkedAxis(field: string, request: SweepRequest, lever: SweptLever): Axis {
  const span = sweptSpan(lever, checkedSpan(field, request, lever));
  const isVast = !span.whole && span.min > 0 && span.max >= LOG_FROM_RATIO * span.min;
  const { steps = DEFAULT_STEPS, spacing = isVast ? "log" : "linear" } = lever;
  checkWhole(`${field}.steps`, steps, 2, MOST_STEPS);
  checkChoice(`${field}.spacing`, spacing, ["linear", "log"]);
  if (spacing === "log" && span.min <= 0) {
    throw new InputError(
      `${field}.spacing`,
      `Log spacing needs a lever that starts above 0, not at ${span.min}.`,
    );
  }
  const values = valuesAcross(span, steps, spacing === "log");
  return {
    values,
    spacing,
    dates: span.whole ? values.map((day) => addDays(request.scenario.start, day)) : null,
  };
}

function checkedAxes(request: SweepRequest): Axis[] {
  checkQuestion(request);
  const { levers } = request;
  if (levers.length < 1 || levers.length > 2)
    throw new InputError("levers", "Sweep one lever or two.");
  const moved = levers.map(
    (lever) => `${lever.kind} ${"change" in lever ? lever.change : lever.parameter}`,
  );
  if (moved[0] === moved[1]) throw new InputError("levers[1]", "Both levers move the same thing.");
  return levers.map((lever, k) => checkedAxis(`levers[${k}]`, request, lever));
}

/** Throws an `InputError` that names the field. Runs nothing. */
export function checkSweep(request: SweepRequest): void {
  checkedAxes(request);
}

const cellCount = (axes: Axis[]): number =>
  axes.reduce((count, { values }) => count * values.length, 1);

/** How many more scenarios may be tried to place the contour. */
const contourBudget = (axes: Axis[]): number => Math.max(cellCount(axes), 25 * axes.length ** 2);

/** The most runs of the model that `sweep` can take. */
export function sweepRuns(request: SweepRequest): number {
  const axes = checkedAxes(request);
  const draws = drawsFor(request);
  const contour = request.limit === undefined ? 0 : contourBudget(axes) * Math.max(1, draws);
  return cellCount(axes) * (1 + draws) + contour;
}

const valuesAt = (axes: Axis[], node: Node): number[] =>
  axes.map(({ values }, k) => values[node[k]]);

/** Bisects each crossed edge, as a straight line between two cells can miss a steep rise by far. */
function contourOf(
  axes: Axis[],
  within: Verdicts,
  worksAt: (values: number[]) => boolean,
): number[][][] {
  const lines = axes.length === 1 ? crossingsAlong(within) : contourLines(within);
  const rounds = Math.min(MOST_ROUNDS, Math.floor(contourBudget(axes) / lines.flat().length));
  const pointOn = ([inside, outside]: Edge): number[] => {
    const axis = inside[0] === outside[0] ? 1 : 0;
    const values = valuesAt(axes, inside);
    const works = narrow(
      { works: values[axis], fails: valuesAt(axes, outside)[axis] },
      (value) => worksAt(values.with(axis, value)),
      { rounds, precision: 0, whole: axes[axis].dates !== null },
    );
    return values.with(axis, works);
  };
  return lines.map((line) => line.map(pointOn));
}

/** Runs a grid of lever values. Every point of the contour was seen to be within the limit. */
export function sweep(request: SweepRequest): Sweep {
  const axes = checkedAxes(request);
  const { levers, limit, probability } = request;
  const trial = trialOf(request);
  const scenarioAt = (values: number[]): Scenario => applyLevers(request.scenario, levers, values);
  const cells = Array.from({ length: axes.at(1)?.values.length ?? 1 }, (_, row) =>
    axes[0].values.map((_, column) => {
      const scenario = scenarioAt(valuesAt(axes, [column, row]));
      return { central: trial.outcome(scenario), odds: trial.odds(scenario) };
    }),
  );
  const grid = <Cell>(read: (cell: (typeof cells)[0][0]) => Cell | null | undefined): Grid<Cell> =>
    cells.map((row) => row.map((cell) => read(cell) ?? null));
  const within = grid(({ central, odds }) =>
    odds ? odds.probability >= (probability ?? 1) : central && central.excess <= 0,
  );
  return {
    axes,
    peak: grid(({ central }) => central?.peak),
    peakDate: grid(({ central }) => central?.peakDate),
    final: grid(({ central }) => central?.final),
    stillRising: grid(({ central }) => central?.stillRising),
    within: limit === undefined ? null : within,
    probability: probability === undefined ? null : grid(({ odds }) => odds?.probability),
    failedDraws: cells.flat().reduce((sum, { odds }) => sum + (odds?.failedDraws ?? 0), 0),
    contour: contourOf(axes, within, (values) => trial.works(scenarioAt(values))),
  };
}
