/** All of a scenario that shapes generated code. Its numbers are given at run time instead. */
export interface Structure {
  outputs: readonly string[];
  changes: ChangeStructure[];
  /** The inputs that have a series. */
  inputs: string[];
  method: "dormand-prince" | "rk4";
}

export interface ChangeStructure {
  parameter: string;
  action: "set" | "scale";
  ramps: boolean;
  /** The output that its trigger watches. */
  trigger: string | null;
}

/** The given numbers are the model's parameters, then these for each change. */
export const CHANGE_NUMBERS = ["from", "until", "rampDays", "amount"] as const;
export type ChangeNumbers = Record<(typeof CHANGE_NUMBERS)[number], number>;

/** An input is `level + slope * (t - origin)` through a phase. */
export const INPUT_LINE = { origin: 0, level: 1, slope: 2, size: 3 } as const;
