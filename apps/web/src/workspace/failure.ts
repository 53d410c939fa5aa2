import type { CombinedError } from "@urql/core";

/** Why a change was not made. */
export interface Failure {
  /** The API's `extensions.code`, or `OFFLINE` when it did not answer. */
  code: string;
  message: string;
  /** A path into the input, such as `wardBeds[1].from`. */
  field?: string;
  /** With a `CONFLICT`, the revision that the item is at now. */
  revision?: number;
}

export function failureOf(error: CombinedError): Failure {
  const [first] = error.graphQLErrors;
  if (!first) return { code: "OFFLINE", message: error.message };
  return { code: "INTERNAL_SERVER_ERROR", ...first.extensions, message: first.message };
}

/** The failure's words if it is about `field` or a part of it, less what the label says. */
export function messageAt(failure: Failure | undefined, field: string): string | undefined {
  if (failure?.field === field) return failure.message.replace(`${field}: `, "");
  const isWithin = [".", "["].some((mark) => failure?.field?.startsWith(field + mark));
  return isWithin ? failure?.message : undefined;
}
