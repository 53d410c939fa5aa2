import { GraphQLError } from "graphql";

export type RefusalCode =
  | "BAD_USER_INPUT"
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "CONFLICT"
  | "IN_USE"
  | "WITHDRAWN"
  | "LIMIT_EXCEEDED"
  | "RATE_LIMITED"
  | "UNAVAILABLE"
  | "INTERNAL_SERVER_ERROR";

/** An error written for the caller. Of any other but an `InputError`, they learn nothing. */
export class Refusal extends GraphQLError {
  readonly code: RefusalCode;

  constructor(code: RefusalCode, message: string, details: Record<string, unknown> = {}) {
    super(message, { extensions: { code, ...details } });
    this.code = code;
  }
}

/** The same words whether the thing is missing or hidden. */
export function notFound(noun: string, id: string): Refusal {
  return new Refusal("NOT_FOUND", `There is no ${noun} ${quoted(id)} that you can see.`);
}

export function unavailable(): Refusal {
  return new Refusal("UNAVAILABLE", "The database can't be reached just now. Try again shortly.");
}

export function quoted(text: string): string {
  return `“${text.length > 80 ? `${text.slice(0, 79)}…` : text}”`;
}
