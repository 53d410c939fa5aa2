import type { CombinedError } from "@urql/core";
import type { Translate } from "#translation/translator.ts";

/** Both clients do this as an error arrives, so whatever shows one shows the reader's language. */
export function translateError(error: CombinedError, translate: Translate): void {
  for (const each of error.graphQLErrors) each.message = translate(each.message);
}

/** The API's own words for what went wrong, without urql's prefixes. */
export function errorMessage(error: CombinedError): string {
  const messages = error.graphQLErrors.map(({ message }) => message);
  return messages.join(" ") || (error.networkError?.message ?? error.message);
}

export function hasErrorCode(error: unknown, code: string): boolean {
  const errors = (error as Partial<CombinedError> | undefined)?.graphQLErrors ?? [];
  return errors.some(({ extensions }) => extensions.code === code);
}
