import type { HeatMap, LeverAxis, SweepCurve } from "@cenario/charts/sweep";
import { captionsOf, statedAnswer } from "./captions.ts";
import type { Sweep } from "./question.ts";
import type { Wording } from "./wording.ts";

function axesOf(words: Wording, { axes }: Sweep): LeverAxis[] {
  const { levers, scenario } = words.question;
  return levers.map((lever, k) => ({
    label: words.label(lever),
    values: axes[k]?.values ?? [],
    scale: axes[k]?.spacing === "LOG" ? "log" : "linear",
    start: lever.kind === "CHANGE_START" ? scenario.start : undefined,
  }));
}

function limitsOf({ question, t, format }: Wording, sweep: Sweep): SweepCurve["limits"] {
  const { probability } = question;
  if (sweep.probability && probability !== null)
    return [{ value: probability, label: t.required(format.percent(probability)) }];
  if (!sweep.limit) return [];
  const { least, most } = sweep.limit;
  if (least === most) return [{ value: least, label: t.limit(format.precise(least)) }];
  return [
    { value: most, label: t.mostBeds(format.precise(most)) },
    { value: least, label: t.fewestBeds(format.precise(least)) },
  ];
}

/** Each run of cells within the limit, out to the crossings that were found beside it. */
function spansWithin({ axes, within, contour }: Sweep): SweepCurve["ranges"]["spans"] {
  const values = axes[0]?.values ?? [];
  const crossings = contour.flat(2);
  const ends = values.flatMap((value, k) => {
    if (!within?.[0]?.[k]) return [];
    const edge = (next: number): number[] => {
      if (within[0]?.[next]) return [];
      const beside = values[next] ?? value;
      const isBetween = (at: number): boolean => (at - value) * (at - beside) <= 0;
      return [(next < k ? crossings.find(isBetween) : crossings.findLast(isBetween)) ?? value];
    };
    return [...edge(k - 1), ...edge(k + 1)];
  });
  return ends.flatMap((from, k) => (k % 2 === 0 ? { from, to: ends[k + 1] ?? from } : []));
}

export function resultLabel({ question, t, output }: Wording, sweep: Sweep): string {
  if (sweep.probability) return t.oddsLabel;
  return (question.probability === null ? t.peakLabel : t.centralPeakLabel)(output);
}

export function drawingOf(words: Wording, sweep: Sweep): SweepCurve | HeatMap {
  const { question, t, format } = words;
  const { decision, levers, probability } = question;
  const [x, y] = axesOf(words, sweep) as [LeverAxis, LeverAxis?];
  const limits = limitsOf(words, sweep);
  const common = {
    description: captionsOf(words).title,
    label: resultLabel(words, sweep),
    x,
    shares: sweep.probability !== null,
    results: sweep.probability ?? sweep.peak,
    doubts: { cells: sweep.stillRising, label: t.stillRising },
    gapLabel: t.failed,
  };
  if (y) {
    const label = limits.length > 1 ? t.limitByDate : (limits[0]?.label ?? "");
    return { ...common, kind: "heat-map", y, contour: { lines: sweep.contour, label } };
  }
  const answer = decision?.verdict === "FOUND" ? statedAnswer(decision) : null;
  const odds = probability === null ? "" : ` ${t.withProbability(format.percent(probability))}`;
  const output = question.scenario.definition.outputs.find(({ name }) => name === question.output);
  return {
    ...common,
    kind: "curve",
    onePerson: output?.kind === "INDEX" ? undefined : 1,
    limits,
    ranges: { spans: decision?.ranges ?? spansWithin(sweep), label: t.within + odds },
    mark:
      answer !== null && levers[0]
        ? { value: answer, label: words.value(levers[0], answer) }
        : undefined,
  };
}
