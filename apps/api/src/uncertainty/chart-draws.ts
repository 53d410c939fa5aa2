// A chart's draws: frozen where it was published so, and else made from its inputs and seed.
import { ENGINE_VERSION } from "@cenario/model";
import type { Comparison } from "@cenario/model/uncertainty";
import type { Context } from "../context.ts";
import { isPer100kByDefault, type Chart } from "../reports/chart.ts";
import {
  estimatesRequest,
  sensitiveCurve,
  sensitivityRequest,
  type Choices,
} from "./chart-requests.ts";
import { drawCached } from "./draw.ts";
import type { FrozenChart } from "./frozen-chart.ts";
import { workOf } from "./request.ts";

/** About a second or two of one core. */
const QUICK_WORK = 1_500_000_000;

function frozenFor({ report, output, view }: Chart): FrozenChart | undefined {
  if (view.from || view.to) return undefined;
  return report.frozenCharts.find(
    (each) =>
      each.output === output.name && each.period === view.period && each.quantity === view.quantity,
  );
}

/** Another engine's draws would not belong to the frozen central runs. */
export function canRedraw({ engineVersion }: { engineVersion: string }): boolean {
  return engineVersion === ENGINE_VERSION;
}

export async function comparisonOf(
  context: Context,
  chart: Chart,
  choices: Choices = {},
): Promise<Comparison | null> {
  const isAsFrozen =
    !choices.levels &&
    !choices.densityDates &&
    chart.per100k === isPer100kByDefault(chart.report, chart.output);
  const frozen = isAsFrozen ? frozenFor(chart) : undefined;
  if (frozen) return frozen.comparison;
  return canRedraw(chart.report) ? drawCached(context, estimatesRequest(chart, choices)) : null;
}

export async function sensitivityOf(
  context: Context,
  chart: Chart,
  { position, onlyIfQuick }: { position?: number | null; onlyIfQuick: boolean },
): Promise<FrozenChart["sensitivity"]> {
  const curve = sensitiveCurve(chart, position);
  if (!curve) return undefined;
  const frozen = frozenFor(chart)?.sensitivity;
  if (frozen?.position === curve.scenario.position) return frozen;
  if (!canRedraw(chart.report)) return undefined;
  const request = sensitivityRequest(chart, curve);
  if (onlyIfQuick && workOf(request) > QUICK_WORK) return undefined;
  const indices = (await drawCached(context, request)).scenarios[0]?.sensitivity;
  return indices ? { position: curve.scenario.position, indices } : undefined;
}
