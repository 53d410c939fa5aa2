import { Prisma, type Db } from "@cenario/db";

/**
 * Like `createMany`, which plans each row apart and holds on to its plans: thousands of rows cost
 * it seconds and hundreds of megabytes. A row's keys are the names of columns, and never a user's.
 */
export function insertRows(db: Db, table: Prisma.ModelName, rows: object[]): Promise<void> {
  return insertJson(db, table, [...new Set(rows.flatMap(Object.keys))], JSON.stringify(rows));
}

/** For rows that are a JSON list already. */
export async function insertJson(
  db: Db,
  table: Prisma.ModelName,
  columns: string[],
  json: string,
): Promise<void> {
  if (columns.length === 0) return;
  const [into, names] = [Prisma.raw(`"${table}"`), Prisma.raw(`"${columns.join('", "')}"`)];
  await db.$executeRaw`
    INSERT INTO ${into} (${names})
    SELECT ${names} FROM json_populate_recordset(NULL::${into}, ${json}::text::json)`;
}
