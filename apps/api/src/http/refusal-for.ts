import { randomUUID } from "node:crypto";
import { InputError } from "@cenario/model";
import type { Logger } from "pino";
import { Refusal, unavailable } from "../errors.ts";

/** What the driver, Prisma and PostgreSQL say when the connection is at fault. */
const CONNECTION_TROUBLE =
  /ECONNREFUSED|ECONNRESET|EPIPE|closed the connection|\b(57P0[123]|P100[12]|P1017)\b|Connection terminated|connection error|trying to connect|the database system is|terminating connection/;

/** All that a caller may learn of an error. A fault of ours goes to the log, under a reference. */
export function refusalFor(error: unknown, log: Logger): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) {
    const { field, message } = error;
    return new Refusal("BAD_USER_INPUT", field ? `${field}: ${message}` : message, { field });
  }
  const reference = randomUUID();
  log.error({ err: error, reference }, "A request failed");
  const { code = "", message = "" } = (error ?? {}) as { code?: string; message?: string };
  return CONNECTION_TROUBLE.test(`${code} ${message}`)
    ? unavailable()
    : new Refusal(
        "INTERNAL_SERVER_ERROR",
        `Cenario failed, through no fault of yours. Its log has the details under ${reference}.`,
      );
}
