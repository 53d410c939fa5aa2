import pg from "pg";

export async function sql(url, text, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export const databaseAt = (url, name) => Object.assign(new URL(url), { pathname: name }).href;

/** Makes servers drop the answers that they keep, as a change through the API does. */
export function announceChange(url) {
  return sql(url, `UPDATE "Setting" SET value = gen_random_uuid() WHERE key = 'last-change'`);
}
