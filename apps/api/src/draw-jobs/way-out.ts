import { Refusal } from "../errors.ts";

const WAY_OUT = "Larger draws run as a job: use startDraws on a stored scenario or comparison.";

/** Throws the error again. If it refused draws for their size, it then says what to do instead. */
export function nameWayOut(error: unknown): never {
  const limit = error instanceof Refusal && error.extensions.limit;
  if (limit !== "workPerRequest" && limit !== "computeSeconds") throw error;
  const { code, message, extensions } = error as Refusal;
  throw new Refusal(code, `${message} ${WAY_OUT}`, { ...extensions, instead: "startDraws" });
}
