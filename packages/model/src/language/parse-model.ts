import { isMap } from "yaml";
import { checkCycles } from "./check-cycles.ts";
import { checkDelays } from "./check-delays.ts";
import { checkReferences } from "./check-references.ts";
import { definitionsOf, namesRead } from "./definitions.ts";
import { Field } from "./field.ts";
import type { Model } from "./model.ts";
import { ModelError, Problems, type ModelProblem } from "./problems.ts";
import { isNewerFormat, readModel } from "./read-model.ts";
import type { Origins } from "./read-sections.ts";
import { readYaml } from "./read-yaml.ts";

function analyse(document: string, problems: Problems): Model | null {
  const root = readYaml(document, problems);
  if (!root) return null;
  const top = { start: root.range[0], end: root.range[0] };
  if (!isMap(root)) {
    problems.add(top, 'A model is made of "key: value" lines.', 'Begin with "format: 1".');
    return null;
  }
  const format: unknown = root.get("format");
  if (isNewerFormat(format)) {
    const message = `The document has format ${format}, which is newer than this Cenario reads.`;
    problems.add(top, message, "Upgrade Cenario to open it.");
    return null;
  }
  const origins: Origins = new Map();
  const model = readModel(new Field({ document, problems }, "document", top, root), origins);
  checkReferences(model, origins, problems);
  checkCycles(model, origins);
  checkDelays(model, origins);
  return model;
}

/** Every mistake in a model document, in the order of its lines. */
export function checkModel(document: string): ModelProblem[] {
  const problems = new Problems(document);
  analyse(document, problems);
  return problems.inOrder();
}

/** Throws a ModelError with every mistake in the document. */
export function parseModel(document: string): Model {
  const problems = new Problems(document);
  const model = analyse(document, problems);
  if (!model || problems.inOrder().length > 0) throw new ModelError(problems.inOrder());
  const readInRun = namesRead(
    [...model.flows.map(({ rate }) => rate), ...model.outputs.map(({ formula }) => formula)],
    definitionsOf(model),
  );
  for (const parameter of model.parameters) parameter.changeable &&= readInRun.has(parameter.name);
  return model;
}
