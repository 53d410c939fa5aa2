"use client";

import type { TimeSeries } from "@cenario/charts";
import { useState, type ReactNode } from "react";
import { TimeSeriesPlot } from "#chart/time-series-plot.tsx";
import { TimeSeriesTable } from "#chart/time-series-table.tsx";
import { useMessages } from "#i18n/client.tsx";
import { Checkbox } from "#ui/field.tsx";
import styles from "../fits.module.css";
import { messages } from "./figure-messages.ts";

interface Caption {
  title: string;
  lead?: string;
}

/** A chart under its caption, with the table behind it on request. */
export function Figure(props: Caption & { children: ReactNode; table?: ReactNode }): ReactNode {
  const { title, lead, children, table } = props;
  const t = useMessages(messages);
  const [asTable, setAsTable] = useState(false);
  return (
    <figure className={styles.figure}>
      <figcaption>
        <h3>{title}</h3>
        {lead && <p>{lead}</p>}
      </figcaption>
      {asTable ? table : children}
      {table && (
        <div className="needs-script screen-only">
          <Checkbox label={t.asTable} checked={asTable} onChange={() => setAsTable(!asTable)} />
        </div>
      )}
    </figure>
  );
}

interface Props extends Caption {
  series: Omit<TimeSeries, "description">;
  weekly?: boolean;
  height?: number;
}

export function TimeFigure({ title, lead, series, weekly, height }: Props): ReactNode {
  const described = { ...series, description: title };
  return (
    <Figure
      title={title}
      lead={lead}
      table={<TimeSeriesTable series={described} weekly={weekly} />}
    >
      <TimeSeriesPlot series={described} weekly={weekly} height={height} />
    </Figure>
  );
}
