import { isCalendarDate, type CalendarDate } from "../../calendar/index.ts";
import { InputError } from "../../input-error.ts";

// Jobs are checked without a schema library, whose loading would outlast a small fit.

export function refuse(field: string, expected: string, value: unknown): never {
  const shown = typeof value === "number" ? String(value) : JSON.stringify(value);
  const found = value === undefined ? "it is missing" : `it is ${shorten(shown)}`;
  throw new InputError(field, `${field} must be ${expected}, but ${found}.`);
}

function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function checkObject(field: string, value: unknown): Record<string, unknown> {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : refuse(field, "an object", value);
}

/** An object with no field but the known ones, since a misspelt option would be ignored. */
export function checkFields(
  field: string,
  value: unknown,
  known: readonly string[],
): Record<string, unknown> {
  const object = checkObject(field || "job", value);
  const stray = Object.keys(object).find((key) => !known.includes(key));
  if (stray === undefined) return object;
  const path = field ? `${field}.${stray}` : stray;
  throw new InputError(path, `${path} is not known. The choices are ${known.join(", ")}.`);
}

export function checkList(field: string, value: unknown): unknown[] {
  return Array.isArray(value) ? value : refuse(field, "a list", value);
}

export function checkText(field: string, value: unknown): string {
  return typeof value === "string" && value !== "" ? value : refuse(field, "text", value);
}

export function checkNumber(field: string, value: unknown): number {
  const isNumber = typeof value === "number" && Number.isFinite(value);
  return isNumber ? value : refuse(field, "a number", value);
}

export function checkInteger(field: string, value: unknown, least: number, most: number): number {
  const isValid = typeof value === "number" && Number.isInteger(value);
  if (isValid && value >= least && value <= most) return value;
  return refuse(field, `a whole number from ${least} to ${most}`, value);
}

export function checkDate(field: string, value: unknown): CalendarDate {
  const isDate = typeof value === "string" && isCalendarDate(value);
  return isDate ? value : refuse(field, "a date written YYYY-MM-DD", value);
}

export function checkChoice(field: string, value: unknown, choices: readonly string[]): void {
  if (!choices.some((choice) => choice === value)) {
    refuse(field, `one of ${choices.join(", ")}`, value);
  }
}

/** Runs `work`, and places any mistake that it finds under `field`. */
export function within<Result>(field: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${field}.${error.field}`, `In ${field}: ${error.message}`);
  }
}
