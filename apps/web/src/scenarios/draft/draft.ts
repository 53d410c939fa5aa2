import type { Change, Model, Solver } from "@cenario/model";
import type { CalendarDate } from "@cenario/model/calendar";
import type { Beds, Points } from "@cenario/model/compare";
import type { ObservedSeries } from "@cenario/model/observations";
import type { Distribution, FitDraws, Method } from "@cenario/model/uncertainty";

/** What the editor edits. A field that holds no acceptable number is NaN, which the engine refuses. */
export interface Draft {
  start: CalendarDate;
  days: number;
  parameters: { name: string; value: number }[];
  changes: DraftChange[];
  inputs: DraftInput[];
  uncertainty: DraftUncertainty;
  solver?: Solver;
  datasetId: string | null;
}

/** The key tells changes apart while they are reordered. */
export type DraftChange = Change & { key: number };

/** Kept by date, so that moving the start does not move the series. */
export type DraftInput = Points & { name: string; source: string };

export interface DraftUncertainty {
  parameters: string[];
  relative: number;
  distributions: Distribution[];
  fromFit: boolean;
  method: Method;
  draws?: number;
  seed?: number;
}

export interface InheritedValue {
  name: string;
  value: number;
  origin: "DEFAULT" | "FIT" | "PUBLISHED" | "REGION" | "SCENARIO" | "TYPED";
  givenBy: string;
}

export interface Observations {
  id: string;
  name: string;
  series: ObservedSeries[];
}

/** The fit behind the inherited values. */
export interface Fit {
  start: CalendarDate;
  lastObserved: CalendarDate;
  /** The names of the inputs that it was fed. */
  inputs: string[];
  changes: Change[];
  /** The parameters that it, or a fit that it inherits from, searched for. */
  fitted: string[];
  undetermined: string[];
  draws: FitDraws | null;
}

/** What a draft rests on and cannot change. */
export interface Setting {
  document: string;
  /** In the reader's language. */
  model: Model;
  inherited: InheritedValue[];
  beds: { ward: Beds; icu: Beds };
  /** In the order in which they are tried for an output's observations. */
  datasets: Observations[];
  fit: Fit | null;
}

/** Applies a patch. Successive patches of one gesture undo together. */
export type Edit = (
  patch: Partial<Draft> | ((draft: Draft) => Partial<Draft>),
  gesture?: string,
) => void;

export const NO_UNCERTAINTY: DraftUncertainty = {
  parameters: [],
  relative: 0.1,
  distributions: [],
  fromFit: false,
  method: "sampling",
};

export function isUncertain({ parameters, distributions, fromFit }: DraftUncertainty): boolean {
  return fromFit || parameters.length + distributions.length > 0;
}

export function valueOf({ inherited }: Setting, { parameters }: Draft, name: string): number {
  return [...parameters, ...inherited].find((each) => each.name === name)?.value ?? NaN;
}

export function withChange(changes: DraftChange[], change: Change): DraftChange[] {
  return [...changes, { ...change, key: Math.max(-1, ...changes.map(({ key }) => key)) + 1 }];
}
