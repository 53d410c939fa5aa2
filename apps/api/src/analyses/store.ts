import { ENGINE_VERSION } from "@cenario/model";
import { LRUCache } from "lru-cache";
import { checksumOf } from "../checksum.ts";
import { compute } from "../compute/compute.ts";
import type { Context } from "../context.ts";
import { Refusal } from "../errors.ts";
import { defineLoader, grouped } from "../graphql/loader.ts";
import { Budget } from "../guards/budget.ts";
import { LIMITS } from "../guards/limits.ts";
import { parseStored } from "../validation.ts";
import { answer, type Answer } from "./answer.ts";
import { workOf, type AnswerInputs } from "./inputs.ts";

export interface Wanted {
  /** Of a comparison that the viewer has loaded. */
  comparisonId: string;
  inputs: AnswerInputs[];
}

const hashOf = (inputs: AnswerInputs): string =>
  checksumOf({ ...inputs, engineVersion: ENGINE_VERSION });

/** A page makes several requests, and they shouldn't each wait for the same question in vain. */
const tooSlow = new LRUCache<string, Refusal>({
  max: 1_000,
  ttl: 2 * LIMITS.computeSeconds * 1000,
});

/** A request's questions have limits of their own, so they can't use up those of its charts. */
const budgets = new WeakMap<Budget, Budget>();

async function computeApart(context: Context, key: string, inputs: AnswerInputs): Promise<Answer> {
  const refusal = tooSlow.get(key);
  if (refusal) throw refusal;
  const budget = budgets.get(context.budget) ?? new Budget();
  budgets.set(context.budget, budget);
  try {
    return await compute({ ...context, budget }, "answer", inputs, workOf(inputs));
  } catch (error) {
    if (error instanceof Refusal && error.extensions.limit === "computeSeconds")
      tooSlow.set(key, error);
    throw error;
  }
}

const loadStored = defineLoader<string, Map<string, string>>(async ({ db }, ids) => {
  const rows = await db.answer.findMany({ where: { comparisonId: { in: ids } } });
  return grouped(ids, rows, ({ comparisonId }) => comparisonId).map(
    (own) => new Map(own.map(({ hash, json }) => [hash, json])),
  );
});

/** Each answer, or what kept it from being computed. New ones replace those no longer wanted. */
export async function currentAnswers(
  context: Context,
  { comparisonId, inputs }: Wanted,
): Promise<(Answer | Error)[]> {
  if (inputs.length === 0) return [];
  const stored = await loadStored(context, comparisonId);
  const hashes: string[] = [];
  const data: { comparisonId: string; hash: string; json: string }[] = [];
  const find = async (each: AnswerInputs): Promise<Answer> => {
    const hash = hashOf(each);
    hashes.push(hash);
    const json = stored.get(hash);
    if (json) return parseStored(answer, JSON.parse(json));
    const computed = await computeApart(context, `${hash} ${comparisonId}`, each);
    data.push({ comparisonId, hash, json: JSON.stringify(computed) });
    return computed;
  };
  const answers = await Promise.all(
    inputs.map((each) => find(each).catch((error: Error) => error)),
  );
  if (data.length > 0) {
    await context.db.answer.deleteMany({ where: { comparisonId, hash: { notIn: hashes } } });
    await context.db.answer.createMany({ data, skipDuplicates: true });
  }
  return answers;
}
