import { InputError } from "../input-error.ts";
import type { Model } from "../language/model.ts";
import { parseModel } from "../language/parse-model.ts";
import { suggest } from "../language/suggest.ts";
import { bedFeedback } from "./bed-feedback.ts";
import { seirIsolation } from "./seir-isolation.ts";
import { seiris } from "./seiris.ts";
import { sir } from "./sir.ts";
import { sirdNotified } from "./sird-notified.ts";

/** The built-in model documents. */
export const catalogue: readonly { id: string; document: string }[] = [
  sirdNotified,
  seirIsolation,
  sir,
  seiris,
  bedFeedback,
];

const parsed = new Map<string, Model>();

export function catalogueModel(id: string): Model {
  const entry = catalogue.find((each) => each.id === id);
  if (!entry) {
    const ids = catalogue.map((each) => each.id);
    throw new InputError("model", `There is no model "${id}". ${suggest(id, ids)}`);
  }
  const model = parsed.get(id) ?? parseModel(entry.document);
  parsed.set(id, model);
  return model;
}
