import { catalogueModel } from "../../catalogue/index.ts";
import type { Model } from "../../language/model.ts";
import { parseModel } from "../../language/parse-model.ts";
import { checkFields, checkText, refuse } from "./checks.ts";

/** The parts of a composite job share a document, and so can share its compiled code. */
let latest: { document: string; model: Model } | null = null;

export function modelOf(value: unknown): Model {
  if (typeof value === "string") return catalogueModel(value);
  if (typeof value !== "object") refuse("model", 'a catalogue id or {"document": text}', value);
  const document = checkText("model.document", checkFields("model", value, ["document"]).document);
  if (latest?.document !== document) latest = { document, model: parseModel(document) };
  return latest.model;
}
