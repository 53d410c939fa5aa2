"use client";

import type { TimeSeries } from "@cenario/charts";
import type { ReactNode } from "react";
import { TimeSeriesPlot } from "#chart/time-series-plot.tsx";
import { TimeSeriesTable } from "#chart/time-series-table.tsx";
import { useMessages } from "#i18n/client.tsx";
import { Tabs } from "#ui/tabs.tsx";
import { messages } from "./messages.ts";

export function ChartAndTable(props: { series: TimeSeries; weekly: boolean }): ReactNode {
  const t = useMessages(messages);
  const tabs = [
    { label: t.chart, content: <TimeSeriesPlot {...props} /> },
    { label: t.table, content: <TimeSeriesTable {...props} /> },
  ];
  return <Tabs label={t.shownAs} tabs={tabs} />;
}
