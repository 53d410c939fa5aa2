import { InputError } from "@cenario/model";
import { UNSTORABLE } from "../validation.ts";

const DEEPEST_ARGUMENT = 30;

/** Refuses, by its field, text that PostgreSQL would reject with an error of its own. */
export function checkArguments(value: unknown, field = "", depth = 0): void {
  if (typeof value === "string" && UNSTORABLE.test(value)) {
    throw new InputError(field, "Holds a character that is not text.");
  }
  if (typeof value !== "object" || value === null) return;
  if (depth > DEEPEST_ARGUMENT) throw new InputError(field, "Is nested too deeply.");
  const isList = Array.isArray(value);
  for (const [key, entry] of Object.entries(value)) {
    if (typeof entry === "number") continue;
    checkArguments(entry, isList ? `${field}[${key}]` : field ? `${field}.${key}` : key, depth + 1);
  }
}
