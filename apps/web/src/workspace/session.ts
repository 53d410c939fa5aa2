import "server-only";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { query } from "#graphql/server.ts";
import { TEAM_COOKIE } from "./current-team.ts";
import { signInHref } from "./href-of.ts";

const WhoAmI = graphql(`
  query WhoAmI {
    me {
      id
      name
      email
      administrator
    }
    teams {
      id
      name
      myRole
    }
  }
`);

/** One of the visitor's teams. `canEdit` is false for a viewer. */
export type Team = ResultOf<typeof WhoAmI>["teams"][number] & { canEdit: boolean };

export interface Session {
  account: NonNullable<ResultOf<typeof WhoAmI>["me"]>;
  teams: Team[];
  /** The team that lists show and that new work goes to. Absent for someone in no team. */
  team?: Team;
}

async function hasSessionCookie(): Promise<boolean> {
  return (await cookies()).getAll().some(({ name }) => name.endsWith("session_token"));
}

/** Who is signed in, or null for a stranger. However often a page calls it, it asks once. */
export const getSession = cache(async (): Promise<Session | null> => {
  // Most readers of a published page have no session, and the API need not be asked about them.
  if (!(await hasSessionCookie())) return null;
  const { me, teams: joined } = await query(WhoAmI, {});
  if (!me) return null;
  const teams = joined.map((team) => ({ ...team, canEdit: team.myRole !== "VIEWER" }));
  const chosen = (await cookies()).get(TEAM_COOKIE)?.value;
  return { account: me, teams, team: teams.find(({ id }) => id === chosen) ?? teams[0] };
});

/** Sends a stranger to sign in, and then back to `here`, the page's own address. */
export async function requireSession(here: string): Promise<Session> {
  return (await getSession()) ?? redirect(signInHref(here));
}

/** The current team. Like `requireSession`, and sends someone in no team to make one. */
export async function requireTeam(here: string): Promise<Team> {
  return (await requireSession(here)).team ?? redirect("/teams");
}

/** The current team, for a page that makes something. A viewer is told why they cannot. */
export async function requireEditor(here: string): Promise<Team> {
  const team = await requireTeam(here);
  return team.canEdit ? team : redirect("/teams?needs=editor");
}

/** Work that starts from an item of another of one's teams belongs in that team. */
export function teamToBuildOn(
  source: { canEdit: boolean; team: { id: string } } | null | undefined,
  current: Team,
): { id: string } {
  return source?.canEdit ? source.team : current;
}
