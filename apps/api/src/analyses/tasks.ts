import { datesFrom } from "@cenario/model/calendar";
import { bedsOn } from "@cenario/model/compare";
import { curveAround, decide, sweep, type Setting } from "@cenario/model/decision";
import { answer, type Answer, type AppliedLimit, type Outcome } from "./answer.ts";
import { decisionRequestOf, sweepRequestOf, type AnswerInputs } from "./inputs.ts";

function appliedLimit({ scenario, limit }: AnswerInputs): AppliedLimit | null {
  if (limit === undefined) return null;
  if (typeof limit === "number") return { least: limit, most: limit, from: scenario.start };
  const dates = datesFrom(scenario.start, scenario.days + 1);
  const beds = bedsOn(limit, dates).filter((count) => count !== null);
  const from = dates.at(-beds.length) ?? scenario.start;
  return { least: Math.min(...beds), most: Math.max(...beds), from };
}

/** At an answer the excess is within rounding of zero, so no other machine could confirm it. */
function withShortfall(
  result: Pick<Setting, "central"> | null,
): { central: Outcome | null } | null {
  if (!result) return null;
  const { central } = result;
  return { ...result, central: central && { ...central, shortfall: Math.max(0, central.excess) } };
}

export function computeAnswer(inputs: AnswerInputs): Answer {
  const limit = appliedLimit(inputs);
  if (inputs.kind === "sweep")
    return answer.parse({ sweep: { ...sweep(sweepRequestOf(inputs)), limit } });
  const request = decisionRequestOf(inputs);
  const decision = decide(request);
  return answer.parse({
    decision: {
      ...decision,
      answer: withShortfall(decision.answer),
      closest: withShortfall(decision.closest),
      beyondHorizon: withShortfall(decision.beyondHorizon),
      curve: { ...curveAround(request, decision), limit },
    },
  });
}

export const analysisTasks = { answer: computeAnswer };
