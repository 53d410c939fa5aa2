import { InputError } from "@cenario/model";
import type { TableOptions } from "./options.ts";

export type TableErrorCode =
  | "unreadable"
  | "too-large"
  | "no-header"
  | "no-dates"
  | "no-series"
  | "no-region"
  | "no-year"
  | "ambiguous-dates"
  | "ambiguous-numbers"
  | "bad-row"
  | "bad-date"
  | "bad-number"
  | "repeated-rows"
  | "overlapping-groups"
  | "bad-option"
  | "not-projections"
  | "download-failed";

export interface Whereabouts {
  /** From 1, as a spreadsheet numbers the file's rows. */
  row?: number;
  column?: string;
  /** The option that would settle it. */
  option?: keyof TableOptions;
}

/** Why a file was refused. Its `field` is the option that would settle it, or else `file`. */
export class TableError extends InputError {
  readonly code: TableErrorCode;
  readonly row: number | null;
  readonly column: string | null;
  readonly option: keyof TableOptions | null;

  constructor(code: TableErrorCode, cause: string, { row, column, option }: Whereabouts = {}) {
    super(option ?? "file", located(cause, row, column));
    this.name = "TableError";
    this.code = code;
    this.row = row ?? null;
    this.column = column ?? null;
    this.option = option ?? null;
  }
}

function located(cause: string, row?: number, column?: string): string {
  if (column === undefined) return row === undefined ? cause : `Row ${row}: ${cause}`;
  return `${row === undefined ? "Column" : `Row ${row}, column`} ${quote(column)}: ${cause}`;
}

/** A user's text for a message: short, and with control characters escaped. */
export function quote(text: string | number): string {
  const whole = String(text);
  return JSON.stringify(whole.length > 60 ? `${whole.slice(0, 60)}…` : whole);
}
