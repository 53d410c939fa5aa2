import { parseModel, type Model } from "@cenario/model";
import { LRUCache } from "lru-cache";
import { LIMITS } from "../guards/limits.ts";
import * as valid from "../validation.ts";

export const modelDocument = valid
  .text(Infinity)
  .max(
    LIMITS.modelCharacters,
    `Is over the limit modelCharacters, which is ${LIMITS.modelCharacters.toLocaleString("en")}.`,
  );

const parsed = new LRUCache<string, Model>({
  maxSize: 20 * LIMITS.modelCharacters,
  sizeCalculation: (_, document) => document.length,
  memoMethod: (document) => parseModel(document),
});

/** Equal documents give the same object, under which the engine keeps its compiled code. */
export function modelOf(document: string): Model {
  return parsed.memo(document);
}
