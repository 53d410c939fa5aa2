import type { CombinedError } from "@urql/core";

/** The API's refusals that waiting cures. */
const CODES = ["RATE_LIMITED", "UNAVAILABLE"] as const;

type Code = (typeof CODES)[number];

/** Next tells an error page nothing of a server's error but its digest, so that holds the code. */
export function throwIfPassing(error: CombinedError | undefined): void {
  const code = error?.graphQLErrors[0]?.extensions.code;
  if (error && CODES.some((each) => each === code)) throw Object.assign(error, { digest: code });
}

export function passingRefusalIn({ digest }: { digest?: string }): Code | undefined {
  return CODES.find((code) => code === digest);
}
