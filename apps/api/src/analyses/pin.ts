import { InputError, type Change } from "@cenario/model";
import type { Lever } from "./question.ts";

/**
 * The lever with its change's current index, parameter and first day. A lever that has those two
 * already follows its change through the list, and is refused rather than moved to another.
 */
export function pinLever(lever: Lever, changes: readonly Change[], field: string): Lever {
  if (lever.kind === "parameter") return lever;
  const given = changes[lever.change] as Change | undefined;
  if (lever.parameter === undefined || lever.from === undefined) {
    if (given && isMeant(lever, given))
      return { ...lever, parameter: given.parameter, from: given.from };
    const problem = given
      ? `Change ${lever.change} is of ${given.parameter}, from ${given.from}.`
      : `There is no change ${lever.change}: the scenario has ${changes.length}, counted from 0.`;
    throw new InputError(`${field}.change`, problem);
  }
  if (given && isMeant(lever, given)) return lever;
  const [only, another] = changes.filter((change) => isMeant(lever, change));
  if (only && !another) return { ...lever, change: changes.indexOf(only) };
  throw new InputError(
    `${field}.change`,
    `The scenario has ${another ? "more than one" : "no"} change of ${lever.parameter} from ${lever.from}.`,
  );
}

function isMeant(lever: Partial<Pick<Change, "parameter" | "from">>, change: Change): boolean {
  const { parameter = change.parameter, from = change.from } = lever;
  return parameter === change.parameter && from === change.from;
}
