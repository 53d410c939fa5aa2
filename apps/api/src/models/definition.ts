import { equationsOf, translateModel, type Model } from "@cenario/model";
import { OptionalArg } from "../graphql/decorators.ts";
import type { ModelDefinitionType } from "./definition-types.ts";
import { modelOf } from "./parse.ts";

export const LocaleArg = (): ParameterDecorator =>
  OptionalArg(
    "locale",
    () => String,
    "A tag such as pt-BR. Models' and pages' words come in it where they have a translation.",
  );

export function modelIn(document: string, locale?: string | null): Model {
  const model = modelOf(document);
  return locale ? translateModel(model, locale) : model;
}

const ifFinite = (bound: number): number | null => (Number.isFinite(bound) ? bound : null);

export function definitionOf(model: Model): ModelDefinitionType {
  return {
    ...model,
    parameters: model.parameters.map((each) => ({
      ...each,
      min: ifFinite(each.min),
      max: ifFinite(each.max),
    })),
    equations: () => equationsOf(model),
  };
}
