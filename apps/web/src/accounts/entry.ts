import "server-only";
import { redirect } from "next/navigation";
import { graphql } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { firstValue } from "#site/first-value.ts";
import { localPath } from "#site/local-path.ts";
import type { RouteProps } from "#site/route-props.ts";
import { getSession } from "#workspace/session.ts";

const SignUpPolicy = graphql(`
  query SignUpPolicy {
    installation {
      openSignUp
    }
  }
`);

/** What the sign-in and sign-up pages need. Someone who is signed in goes straight on. */
export async function loadEntry(props: RouteProps): Promise<{ next: string; isOpen: boolean }> {
  const next = localPath(firstValue(await props.searchParams, "next") ?? "/workspace");
  if (await getSession()) redirect(next);
  return { next, isOpen: (await query(SignUpPolicy, {})).installation.openSignUp };
}
