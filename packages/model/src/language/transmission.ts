import { definitionsOf, namesRead } from "./definitions.ts";
import type { Flow, Model, Parameter } from "./model.ts";

/**
 * The parameters that act on infection and on no other flow. A flow is taken for infection when
 * its rate depends on a compartment besides the one that it empties.
 */
export function transmissionParameters(model: Model): Parameter[] {
  const definitions = definitionsOf(model);
  const namesOf = (flows: Flow[]): Set<string> =>
    namesRead(
      flows.map(({ rate }) => rate),
      definitions,
    );
  const isInfection = (flow: Flow): boolean => {
    const read = namesOf([flow]);
    const byOthers = model.compartments.some(({ name }) => name !== flow.from && read.has(name));
    return flow.from !== null && byOthers;
  };
  const inInfection = namesOf(model.flows.filter(isInfection));
  const elsewhere = namesOf(model.flows.filter((flow) => !isInfection(flow)));
  return model.parameters.filter(({ name }) => inInfection.has(name) && !elsewhere.has(name));
}
