import { browserClient } from "#graphql/browser.ts";
import { graphql } from "#graphql/graphql.ts";

const SignOut = graphql(`
  mutation SignOut {
    signOut
  }
`);

export async function signOut(): Promise<void> {
  const { error } = await browserClient().mutation(SignOut, {});
  if (error) throw error;
  location.assign("/");
}
