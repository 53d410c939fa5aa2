import { formatFor, type Format } from "@cenario/charts";
import { addDays } from "@cenario/model/calendar";
import type { Locale } from "#i18n/locale.ts";
import { messages } from "./messages.ts";
import type { Lever, Question } from "./question.ts";

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** As it reads within a sentence. `scales` is for a lever on a change's size. */
export function leverName(
  { kind, parameter, from }: Pick<Lever, "kind" | "parameter" | "from">,
  scales: boolean,
  locale: Locale,
): string {
  const t = messages[locale].lever;
  const name = parameter ?? "";
  if (kind === "PARAMETER") return t.value(name);
  if (kind === "CHANGE_START") return t.start(name);
  return (scales ? t.factor : t.setting)(name, from ? formatFor(locale).date(from) : "");
}

/** How the parts of one question are written in one language. */
export class Wording {
  readonly t: (typeof messages)[Locale];
  readonly format: Format;

  constructor(
    readonly question: Question,
    readonly locale: Locale,
  ) {
    this.t = messages[locale];
    this.format = formatFor(locale);
  }

  get output(): string {
    const { output, scenario } = this.question;
    return scenario.definition.outputs.find(({ name }) => name === output)?.label ?? output;
  }

  get levers(): string {
    return this.format.list(this.question.levers.map((lever) => this.shortName(lever)));
  }

  name(lever: Lever): string {
    const change = this.question.scenario.changes[lever.change ?? -1];
    return leverName(lever, change?.scale != null, this.locale);
  }

  shortName(lever: Lever): string {
    return lever.kind === "PARAMETER" ? (lever.parameter ?? "") : this.name(lever);
  }

  meaning({ parameter }: Lever): string | undefined {
    const { parameters } = this.question.scenario.definition;
    return parameters.find(({ name }) => name === parameter)?.meaning;
  }

  /** For an axis or a column. */
  label(lever: Lever): string {
    const meaning = lever.kind === "PARAMETER" && this.meaning(lever);
    return meaning ? `${meaning} (${lever.parameter})` : capitalised(this.name(lever));
  }

  value(lever: Lever, value: number): string {
    if (lever.kind !== "CHANGE_START") return this.format.precise(value);
    return this.format.date(addDays(this.question.scenario.start, value));
  }

  /** The question's levers at these values, as in "u = 0.7". */
  settings(values: number[]): string {
    const parts = this.question.levers.map(
      (lever, k) => `${this.shortName(lever)} = ${this.value(lever, values[k] ?? 0)}`,
    );
    return parts.join("; ");
  }
}
