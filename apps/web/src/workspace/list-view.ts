import "server-only";
import type { DocumentInput } from "@urql/core";
import { redirect } from "next/navigation";
import { hasErrorCode } from "#graphql/errors.ts";
import { query } from "#graphql/server.ts";
import { firstValue } from "#site/first-value.ts";
import type { SearchParams } from "#site/route-props.ts";
import { getSession, type Team } from "./session.ts";

export const SCOPES = ["team", "public", "archived"] as const;

/** The arguments that every list of the API takes. */
interface ListVariables {
  teamId?: string | null;
  visibility?: "PRIVATE" | "PUBLIC" | null;
  archived?: boolean | null;
  search?: string | null;
  after?: string | null;
}

/** What a list's address asks for. A stranger has no `team`, and sees what is public. */
export interface ListView {
  path: string;
  params: SearchParams;
  team?: Team;
  scope: (typeof SCOPES)[number];
  search?: string;
}

/** Reads `?scope=`, `?search=` and the current team, for `queryList` and `ItemList`. */
export async function readListView(path: string, params: SearchParams): Promise<ListView> {
  const team = (await getSession())?.team;
  const asked = SCOPES.find((scope) => scope === firstValue(params, "scope")) ?? "team";
  const search = firstValue(params, "search");
  return { path, params, team, scope: team ? asked : "public", search };
}

/**
 * Runs a list's query, which declares `$teamId: ID, $visibility: Visibility, $archived: Boolean,
 * $search: String, $after: String`.
 */
export function queryList<Data>(
  document: DocumentInput<Data, ListVariables>,
  view: ListView,
): Promise<Data> {
  const { team, scope, search } = view;
  const whose: ListVariables = scope === "public" ? { visibility: "PUBLIC" } : { teamId: team?.id };
  return queryPage(document, { ...whose, archived: scope === "archived", search }, view);
}

/** Runs a query with the address's `?after=`. A damaged address leads to the first page. */
export async function queryPage<Data, Variables extends { after?: string | null }>(
  document: DocumentInput<Data, Variables>,
  variables: NoInfer<Variables>,
  { path, params }: Pick<ListView, "path" | "params">,
): Promise<Data> {
  try {
    return await query(document, { ...variables, after: firstValue(params, "after") });
  } catch (error) {
    if (Object.keys(params).length > 0 && hasErrorCode(error, "BAD_USER_INPUT")) redirect(path);
    throw error;
  }
}
