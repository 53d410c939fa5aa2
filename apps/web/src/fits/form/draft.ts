// What the user has said in the form. Whatever is empty or null is left to the API's defaults.
import type { Picked } from "#workspace/item-picker.tsx";
import type { FitSettings } from "../settings.ts";

export type Way = "SINGLE" | "STAGES" | "WEEKLY" | "BACKTEST" | "REGIONS";

export interface SeriesRow {
  output: string;
  /** Null for the series with the output's measure. */
  series: string | null;
  derive: FitSettings["series"][number]["derive"];
  weight: number | null;
}

export interface FreeRow {
  name: string;
  lower: number | null;
  upper: number | null;
  /** Fitted in the second stage. */
  later: boolean;
}

export interface SeriesChoice {
  dataset: Picked | null;
  series: string;
}

export interface InputRow extends SeriesChoice {
  name: string;
  scale: number | null;
}

export interface ChangeRow {
  parameter: string;
  from: string;
  until: string;
  sets: boolean;
  amount: number | null;
  rampDays: number | null;
}

export interface Draft {
  name: string;
  way: Way;
  model: Picked | null;
  dataset: Picked | null;
  datasetVersion: number | null;
  otherRegions: Picked[];
  parent: Picked | null;
  start: string;
  first: string;
  last: string;
  firstWaveOnly: boolean;
  series: SeriesRow[] | null;
  laterSeries: SeriesRow[];
  free: FreeRow[] | null;
  values: { name: string; value: number | null }[];
  inputs: InputRow[];
  changes: ChangeRow[];
  objective: FitSettings["objective"] | null;
  method: FitSettings["method"];
  seed: number | null;
  budgetSeconds: number | null;
  weeklyFrom: string;
  against: SeriesChoice;
  daysAhead: number | null;
  every: number | null;
  /** In place of `every`, from a fit that was asked for through the API. */
  cutOffs: string[] | null;
}

/** What names the data's series, and so can't outlive a change of dataset. */
export const FOR_NO_DATA = {
  datasetVersion: null,
  series: null,
  laterSeries: [],
} satisfies Partial<Draft>;

/** The same for what names the model's outputs and parameters. */
export const FOR_NO_MODEL = {
  parent: null,
  series: null,
  laterSeries: [],
  free: null,
  values: [],
  inputs: [],
  changes: [],
} satisfies Partial<Draft>;

export const BLANK: Draft = {
  ...FOR_NO_DATA,
  ...FOR_NO_MODEL,
  name: "",
  way: "SINGLE",
  model: null,
  dataset: null,
  otherRegions: [],
  start: "",
  first: "",
  last: "",
  firstWaveOnly: true,
  objective: null,
  method: "DIFFERENTIAL_EVOLUTION",
  seed: 1,
  budgetSeconds: null,
  weeklyFrom: "",
  against: { dataset: null, series: "" },
  daysAhead: 14,
  every: 7,
  cutOffs: null,
};

export function freeRowsOf({ free, laterStages }: FitSettings): FreeRow[] {
  return [
    ...free.map((row) => ({ ...row, later: false })),
    ...laterStages.flatMap((stage) => stage.free.map((row) => ({ ...row, later: true }))),
  ];
}

/** What every part of the form takes. */
export interface DraftProps {
  draft: Draft;
  update: (patch: Partial<Draft>) => void;
  errorAt: (field: string) => string | undefined;
  teamId: string;
}
