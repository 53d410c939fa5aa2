import DataLoader from "dataloader";
import type { Context } from "../context.ts";

/**
 * A look-up whose calls within a request are answered together, and each key once. `fetch` gives
 * a value for each key, in the keys' order.
 */
export function defineLoader<Key, Value>(
  fetch: (context: Context, keys: Key[]) => Promise<(Value | Error)[]>,
  identify: (key: Key) => string = (key) => JSON.stringify(key),
): (context: Context, key: Key) => Promise<Value> {
  return (context, key) => {
    let loader = context.loaders.get(fetch) as DataLoader<Key, Value, string> | undefined;
    if (!loader) {
      loader = new DataLoader((keys) => fetch(context, [...keys]), { cacheKeyFn: identify });
      context.loaders.set(fetch, loader);
    }
    return loader.load(key);
  };
}

/** For each key, the rows that have it. */
export function grouped<Row>(
  keys: string[],
  rows: Row[],
  keyOf: (row: Row) => string | null,
): Row[][] {
  const groups = new Map<string | null, Row[]>(keys.map((key) => [key, []]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);
  return keys.map((key) => groups.get(key) ?? []);
}

/** For each key, the row that has it, or null. */
export function matched<Row>(
  keys: string[],
  rows: Row[],
  keyOf: (row: Row) => string,
): (Row | null)[] {
  const byKey = new Map(rows.map((row) => [keyOf(row), row]));
  return keys.map((key) => byKey.get(key) ?? null);
}

/** For what a foreign key or an invariant guarantees. */
export function present<T>(value: T | null | undefined, what: string): T {
  if (value == null) throw new Error(`${what} is missing.`);
  return value;
}
