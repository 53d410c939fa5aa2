import type { ScaleKind, TimeSeries } from "@cenario/charts";
import type { Output, TriggerSwitch } from "@cenario/model";
import type { Quantity } from "@cenario/model/compare";
import { useMemo, useState, type ReactNode } from "react";
import { TimeSeriesPlot } from "#chart/time-series-plot.tsx";
import { TimeSeriesTable } from "#chart/time-series-table.tsx";
import type { Case } from "#engine/cases.ts";
import { useMessages } from "#i18n/client.tsx";
import { Select } from "#ui/field.tsx";
import type { Observations } from "../draft/draft.ts";
import { chartHeight } from "./chart-height.ts";
import { messages } from "./messages.ts";
import { observedFor } from "./observed-for.ts";
import styles from "./results.module.css";
import { BandsStatus, CentralStatus } from "./run-status.tsx";
import { seriesOf } from "./series-of.ts";
import { Summary } from "./summary.tsx";
import { Switch } from "./switch.tsx";
import { useResults } from "./use-results.ts";

interface Props {
  /** The first is the baseline, and the last is the one being edited. Keep it between renders. */
  cases: Case[];
  /** Why the cases cannot be run, if that is known already. */
  obstacle?: string;
  outputs: Output[];
  /** Without it, the first that has observations. */
  firstOutput?: string;
  datasets: Observations[];
  /** Drawn directly under the chart's time axis. */
  timeline?: (series: TimeSeries, switches: TriggerSwitch[]) => ReactNode;
}

/** The cases' curves over observations and beds, with their summary, recomputed as they change. */
export function Overlay(props: Props): ReactNode {
  const { cases, obstacle, outputs, datasets, timeline } = props;
  const t = useMessages(messages);
  const [chosen, choose] = useState(
    () => props.firstOutput ?? outputs.find((each) => observedFor(datasets, each))?.name,
  );
  const [quantity, setQuantity] = useState<Quantity>("level");
  const [scale, setScale] = useState<ScaleKind>("linear");
  const [display, setDisplay] = useState<"chart" | "table">("chart");
  const asked = outputs.find(({ name }) => name === chosen) ?? outputs[0];
  const isTotal = asked.kind === "cumulative";
  const results = useResults(obstacle ? null : cases, asked.name, isTotal ? quantity : "level");

  const { shown, central } = results;
  const output = outputs.find(({ name }) => name === shown?.input.outputs[0]);
  const series = useMemo(
    () => shown && output && { ...seriesOf(shown, output, datasets, t), scale },
    [shown, output, datasets, t, scale],
  );
  const drawing = useMemo(() => {
    if (!series) return null;
    if (display === "table") return <TimeSeriesTable series={series} />;
    return <TimeSeriesPlot series={series} height={chartHeight()} />;
  }, [series, display]);
  const names = cases.map(({ name }) => name);
  const isLive = central.status === "done" || central.status === "working";

  return (
    <>
      <div className={styles.toolbar}>
        <Select
          label={t.output}
          value={asked.name}
          options={outputs.map(({ name, label }) => ({ value: name, label }))}
          onChange={({ target }) => choose(target.value)}
        />
        {isTotal && (
          <Switch
            label={t.quantity}
            labels={t.quantities}
            value={quantity}
            onChange={setQuantity}
          />
        )}
        <Switch label={t.scale} labels={t.scales} value={scale} onChange={setScale} />
        <Switch label={t.display} labels={t.displays} value={display} onChange={setDisplay} />
      </div>
      <div className={styles.chart} data-run={central.status} data-display={display}>
        {drawing}
        <CentralStatus results={results} names={names} obstacle={obstacle} />
      </div>
      {series && display === "chart" && timeline?.(series, shown?.output.switches ?? [])}
      <div className={styles.summary} data-run={central.status}>
        <BandsStatus results={results} names={names} />
        {shown && output && isLive && <Summary result={shown} output={output} outputs={outputs} />}
      </div>
    </>
  );
}
