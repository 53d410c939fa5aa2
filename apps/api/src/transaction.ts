import { noteChange } from "@cenario/db";
import type { Context } from "./context.ts";

/**
 * Runs `work` in one transaction, while no other change to the team can. Items refer only to their
 * own team's and to built-in ones, so what `work` checks still holds when it commits.
 */
export async function changeTeam<T>(
  context: Context,
  teamId: string,
  work: (transaction: Context) => Promise<T>,
  timeout?: number,
): Promise<T> {
  const result = await lockTeam(context, teamId, work, timeout);
  await noteChange(context.services.database);
  return result;
}

/** The same, for work that alters no public page, so that the copies kept of those stay good. */
export function lockTeam<T>(
  context: Context,
  teamId: string,
  work: (transaction: Context) => Promise<T>,
  timeout?: number,
): Promise<T> {
  return context.services.database.prisma.$transaction(
    async (db) => {
      await db.$queryRaw`SELECT 1 FROM "Team" WHERE id = ${teamId} FOR NO KEY UPDATE`;
      return work({ ...context, db, loaders: new Map() });
    },
    { timeout },
  );
}
