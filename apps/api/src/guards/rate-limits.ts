import type { Database } from "@cenario/db";
import { LRUCache } from "lru-cache";
import { RateLimiterPostgres, RateLimiterRes } from "rate-limiter-flexible";
import { sha256 } from "../checksum.ts";
import { Refusal } from "../errors.ts";
import type { Settings } from "../settings.ts";

/** Each throws a refusal once its limit is passed. The counts hold across processes. */
export interface RateLimits {
  anonymousCall(address: string): Promise<void>;
  /** For whatever checks a password: `account` is the e-mail address that is tried. */
  signIn(address: string, account: string): Promise<void>;
}

const MINUTE = 60;
/** An office or a classroom signs in to many accounts from one address. */
const ACCOUNTS_PER_ADDRESS = 10;
/** A process takes this share of an address's calls at a time, to spare the database. */
const LEASES_PER_MINUTE = 100;

export function createRateLimits({ pool }: Database, settings: Settings): RateLimits {
  function limiter(limit: keyof Settings, counter: string, points: number) {
    const counts = new RateLimiterPostgres({
      storeClient: pool,
      storeType: "pool",
      tableName: "RateLimit",
      tableCreated: true,
      keyPrefix: counter,
      points,
      duration: MINUTE,
      inMemoryBlockOnConsumed: points + 1,
    });
    return async (key: string, amount = 1): Promise<void> => {
      try {
        await counts.consume(sha256(key), amount);
      } catch (outcome) {
        if (!(outcome instanceof RateLimiterRes)) throw outcome;
        const retryAfter = Math.ceil(outcome.msBeforeNext / 1000);
        const message = `That is over the limit ${limit} of ${points.toLocaleString("en")}. Try again in ${retryAfter} s.`;
        throw new Refusal("RATE_LIMITED", message, { limit, retryAfter });
      }
    };
  }

  const { anonymousCallsPerMinute, signInsPerMinute } = settings;
  const calls = limiter("anonymousCallsPerMinute", "calls", anonymousCallsPerMinute);
  const byAccount = limiter("signInsPerMinute", "account", signInsPerMinute);
  const byAddress = limiter("signInsPerMinute", "address", signInsPerMinute * ACCOUNTS_PER_ADDRESS);
  const leaseSize = Math.ceil(anonymousCallsPerMinute / LEASES_PER_MINUTE);
  const leases = new LRUCache<string, { left: number; granted: Promise<void> }>({
    max: 10_000,
    ttl: MINUTE * 1000,
  });

  return {
    async anonymousCall(address) {
      let lease = leases.get(address);
      if (!lease?.left)
        leases.set(address, (lease = { left: leaseSize, granted: calls(address, leaseSize) }));
      lease.left--;
      try {
        await lease.granted;
      } catch (error) {
        lease.left = 0;
        throw error;
      }
    },
    async signIn(address, account) {
      await byAddress(address);
      await byAccount(account.trim().toLowerCase());
    },
  };
}
