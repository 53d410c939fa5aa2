import type { Field } from "./field.ts";
import type { Model, Term, Translation } from "./model.ts";
import { prose } from "./read-sections.ts";

const KEYS = ["name", "description", "credit", "assumptions", "weaknesses", "terms", "units"];
export const LANGUAGE_TAG = /^[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}$/;

function readTerm(field: Field, names: string[]): Term {
  field.expectKeyAmong(names);
  const { label, meaning, unit } = field.record(["label", "meaning", "unit"], "meaning");
  return { name: field.key, label: prose(label), meaning: prose(meaning), unit: prose(unit) };
}

function readList(field: Field): string[] | undefined {
  return field.isPresent ? field.items().map((item) => prose(item) ?? "") : undefined;
}

export function readTranslation(field: Field, names: string[]): Translation {
  if (!LANGUAGE_TAG.test(field.key)) {
    field.reportKey(`"${field.key}" is not a language tag.`, 'Write it like "es" or "pt-BR".');
  }
  const fields = field.record(KEYS);
  return {
    locale: field.key,
    name: prose(fields.name),
    description: prose(fields.description),
    credit: prose(fields.credit),
    assumptions: readList(fields.assumptions),
    weaknesses: readList(fields.weaknesses),
    terms: fields.terms.entries().map((term) => readTerm(term, names)),
    units: fields.units.entries().map((unit) => [unit.key, prose(unit) ?? unit.key]),
  };
}

/** The translation into `locale`, or else one into its language. */
export function translationFor<Entry extends { locale: string }>(
  translations: readonly Entry[],
  locale: string,
): Entry | undefined {
  const language = (tag: string): string => tag.split("-")[0].toLowerCase();
  return (
    translations.find((each) => each.locale.toLowerCase() === locale.toLowerCase()) ??
    translations.find((each) => language(each.locale) === language(locale))
  );
}

/** The model in the words of `locale`, or of its language. What is not translated stays as it is. */
export function translateModel(model: Model, locale: string): Model {
  const translation = translationFor(model.translations, locale);
  if (!translation) return model;
  const terms = new Map(translation.terms.map((term) => [term.name, term]));
  const units = new Map(translation.units);
  const translate = <Item extends Term>(item: Item): Item => {
    const term = terms.get(item.name);
    const translated = { ...item, meaning: term?.meaning ?? item.meaning };
    if (item.label !== undefined) translated.label = term?.label ?? item.label;
    if (item.unit !== undefined) translated.unit = term?.unit ?? units.get(item.unit) ?? item.unit;
    return translated;
  };
  return {
    ...model,
    name: translation.name ?? model.name,
    description: translation.description ?? model.description,
    credit: translation.credit ?? model.credit,
    assumptions: translation.assumptions ?? model.assumptions,
    weaknesses: translation.weaknesses ?? model.weaknesses,
    compartments: model.compartments.map(translate),
    parameters: model.parameters.map(translate),
    inputs: model.inputs.map(translate),
    expressions: model.expressions.map(translate),
    outputs: model.outputs.map(translate),
  };
}
