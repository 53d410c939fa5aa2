import { promisify } from "node:util";
import { inflateRaw } from "node:zlib";
import type { Db, Prisma } from "@cenario/db";
import { batchesOf } from "../items/bulk.ts";
import { insertJson } from "../items/insert-rows.ts";
import type { Packed } from "./packed-series.ts";

const ROWS_PER_STATEMENT = 10;

/**
 * Inserts rows, each with its warnings and with its figures in `column`. Those stay text all the
 * way, since parsing them would hold up other requests.
 */
export async function insertPacked(
  db: Db,
  table: Prisma.ModelName,
  column: string,
  rows: { fields: object; figures: Packed }[],
): Promise<void> {
  const columns = [...Object.keys(rows[0]?.fields ?? {}), "warnings", column];
  for (const batch of batchesOf(rows, ROWS_PER_STATEMENT)) {
    const texts = batch.map(async ({ fields, figures: { base64, warnings } }) => {
      const figures = await promisify(inflateRaw)(Buffer.from(base64, "base64"));
      return `${JSON.stringify({ ...fields, warnings }).slice(0, -1)},"${column}":${figures.toString()}}`;
    });
    await insertJson(db, table, columns, `[${(await Promise.all(texts)).join()}]`);
  }
}
