import type { CombinedError } from "@urql/core";

/** Whether the API refused draws that a job could compute. */
export function needsJob(error?: CombinedError): boolean {
  return !!error?.graphQLErrors.some(({ extensions }) => extensions.instead === "startDraws");
}
