// Mistakes are named by the request's fields, which differ a little from the engine's.
import { InputError } from "@cenario/model";

function renaming<T>(work: () => T, rename: (error: InputError) => InputError): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? rename(error) : error;
  }
}

/** Places any mistake that `work` finds under `field`. */
export function under<T>(field: string, work: () => T): T {
  return renaming(work, (error) => new InputError(`${field}.${error.field}`, error.message));
}

export function requestField(field: string): string {
  const [, stage = "0", rest = field] = /^stages\[(\d+)\]\.(.*)$/.exec(field) ?? [];
  const own = rest
    .replace(/^observed(\.[^.]+)?.*/, "series$1")
    .replace(/^inherit\b.*/, "inheritFromId")
    .replace(/^regions\[0\]\./, "");
  return stage === "0" ? own : `laterStages[${Number(stage) - 1}].${own}`;
}

export function requestWording(message: string): string {
  return message.replace(/^In \w+\[\d+\]: /, "").replace(/^observed\./, "");
}

/** Runs the engine's `work`, and names its mistakes as the request does. */
export function inRequestTerms<T>(work: () => T): T {
  return renaming(
    work,
    ({ field, message }) => new InputError(requestField(field), requestWording(message)),
  );
}
