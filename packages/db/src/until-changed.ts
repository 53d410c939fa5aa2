import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Database } from "./connect.ts";
import { SharedReadings } from "./shared-readings.ts";

const STAMP = "last-change";
/** Bounds what a crash between a commit and its `noteChange` can leave stale. */
const LONGEST_MS = 60_000;
const MOST_BYTES = 64_000_000;

/** Empties every process's `UntilChanged`. Call it after a commit, before acknowledging it. */
export async function noteChange({ pool }: Database): Promise<void> {
  await pool.query(
    'INSERT INTO "Setting" VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = excluded.value',
    [STAMP, randomUUID()],
  );
}

/** Answers, each kept until anything in the database changes. */
export class UntilChanged<Answer extends { bytes: number }> {
  readonly #database: Database;
  readonly #answers = new LRUCache<string, Promise<Answer | null>>({
    maxSize: MOST_BYTES,
    ttl: LONGEST_MS,
  });
  readonly #stamps = new SharedReadings<string>();

  constructor(database: Database) {
    this.#database = database;
  }

  /**
   * `make` runs once for all who ask meanwhile, and gives null for an answer that mustn't be
   * shared. They then get null too, and each finds its own.
   */
  async get(question: string, make: () => Promise<Answer | null>): Promise<Answer | null> {
    const key = `${await this.#stamp()} ${question}`;
    const known = this.#answers.get(key);
    if (known) return known;
    const making = make();
    this.#answers.set(
      key,
      making.catch(() => null),
      { size: key.length },
    );
    const answer = await making.finally(() => this.#answers.delete(key));
    if (answer) this.#answers.set(key, making, { size: key.length + answer.bytes });
    return answer;
  }

  #stamp(): Promise<string> {
    return this.#stamps.get(STAMP, async () => {
      const { rows } = await this.#database.pool.query<{ value: string }>(
        'SELECT value FROM "Setting" WHERE key = $1',
        [STAMP],
      );
      return rows[0]?.value ?? "";
    });
  }
}
