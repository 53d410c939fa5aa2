import { stringify } from "csv-stringify/sync";
import { guardFormula } from "./formula-guard.ts";

export type Row = (string | number | null)[];

/** Numbers keep every digit, and text cannot run as a spreadsheet's formula. */
export function toCsv(rows: Row[]): string {
  return stringify(rows, { cast: { string: guardFormula } });
}
