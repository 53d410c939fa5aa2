import { parseModel, type Model } from "@cenario/model";
import type { ComparedScenario } from "@cenario/model/uncertainty";
import { LRUCache } from "lru-cache";

/** A scenario as a worker takes it. The document stands for the model, and keys its compiled code. */
export type Case = Omit<ComparedScenario, "model"> & { name: string; document: string };

const models = new LRUCache<string, Model>({ max: 8, memoMethod: (text) => parseModel(text) });

export function modelOf(document: string): Model {
  return models.memo(document);
}
