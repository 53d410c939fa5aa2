import type { CombinedError } from "@urql/core";

/** The API's own words for what went wrong, without urql's prefixes. */
export function errorMessage(error: CombinedError): string {
  const messages = error.graphQLErrors.map(({ message }) => message);
  return messages.join(" ") || (error.networkError?.message ?? error.message);
}

export function hasErrorCode(error: unknown, code: string): boolean {
  const errors = (error as Partial<CombinedError> | undefined)?.graphQLErrors ?? [];
  return errors.some(({ extensions }) => extensions.code === code);
}
