import type { Beds } from "../compare/index.ts";
import { InputError } from "../input-error.ts";
import { checkDate } from "../scenario/check-changes.ts";

export function checkNumber(field: string, value: unknown, least = -Infinity): void {
  if (typeof value === "number" && Number.isFinite(value) && value >= least) return;
  const wanted = least === -Infinity ? "a number" : `a number of ${least} or more`;
  throw new InputError(field, `${field} must be ${wanted}, not ${String(value)}.`);
}

export function checkWhole(field: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(
    field,
    `${field} must be a whole number from ${least} to ${most}, not ${value}.`,
  );
}

export function checkShare(field: string, value: number): void {
  if (typeof value === "number" && value > 0 && value < 1) return;
  throw new InputError(field, `${field} must be between 0 and 1, such as 0.95, not ${value}.`);
}

export function checkChoice(field: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new InputError(field, `${field} must be one of ${choices.join(", ")}, not "${value}".`);
}

export function checkBeds(field: string, beds: Beds): void {
  beds.forEach(({ from, beds: count }, step) => {
    checkNumber(`${field}[${step}].beds`, count, 0);
    if (from !== null) checkDate(from, `${field}[${step}].from`);
    if (step > 0 && (from ?? "") <= (beds[step - 1].from ?? "")) {
      throw new InputError(`${field}[${step}].from`, "Give the steps of beds in date order.");
    }
  });
}

/** Puts `path` before the field of any mistake that `action` finds. */
export function underField<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path}.${error.field}`, error.message);
  }
}
