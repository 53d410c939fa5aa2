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
  const { database } = context.services;
  const result = await database.prisma.$transaction(
    async (db) => {
      await db.$queryRaw`SELECT 1 FROM "Team" WHERE id = ${teamId} FOR NO KEY UPDATE`;
      return work({ ...context, db, loaders: new Map() });
    },
    { timeout },
  );
  await noteChange(database);
  return result;
}
