import { checksumOf } from "../checksum.ts";
import type { Comparison } from "../comparisons/kind.ts";
import type { Context } from "../context.ts";
import { present } from "../graphql/loader.ts";
import { chartOf, openingCharts } from "../reports/chart.ts";
import { liveReport } from "../reports/report.ts";
import type { Snapshot } from "../reports/snapshot.ts";
import { takeSnapshot } from "../reports/take-snapshot.ts";
import { comparisonOf, sensitivityOf } from "./chart-draws.ts";
import type { FrozenChart } from "./frozen-chart.ts";

/** A snapshot to publish or bundle, with the draws' results for the page as it opens. */
export async function freezeComparison(
  context: Context,
  comparison: Comparison,
): Promise<Snapshot> {
  const report = await liveReport(context, comparison);
  const distinct = [
    ...new Map(openingCharts(report).map((each) => [checksumOf(each), each])).values(),
  ];
  const frozenCharts = await Promise.all(
    distinct.map(async ({ output, view }, index): Promise<FrozenChart> => {
      const chart = chartOf(report, output, view);
      const [drawn, sensitivity] = await Promise.all([
        comparisonOf(context, chart),
        index === 0 ? sensitivityOf(context, chart, { onlyIfQuick: true }) : undefined,
      ]);
      const comparison = present(drawn, "A live chart's result");
      return { output: chart.output.name, ...view, comparison, sensitivity };
    }),
  );
  return { ...(await takeSnapshot(context, comparison)), frozenCharts };
}
