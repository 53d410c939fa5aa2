"use client";

import {
  COLORS,
  dateNear,
  Dots,
  layOutTimeSeries,
  readingsOn,
  TimeSeriesChart,
  type Reading,
  type TimeSeries,
  type TimeSeriesLayout,
} from "@cenario/charts";
import type { CalendarDate } from "@cenario/model/calendar";
import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import styles from "./chart.module.css";
import { FitWidth } from "./fit-width.tsx";
import { messages } from "./messages.ts";
import { Tooltip } from "./tooltip.tsx";

interface Props {
  series: TimeSeries;
  /** Each date is the last of a week. */
  weekly?: boolean;
  height?: number;
}

const STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowDown", -1],
  ["ArrowRight", 1],
  ["ArrowUp", 1],
  ["PageDown", -7],
  ["PageUp", 7],
  ["Home", -Infinity],
  ["End", Infinity],
]);

function Cursor(props: {
  layout: TimeSeriesLayout;
  date: CalendarDate;
  readings: Reading[];
}): ReactNode {
  const { width, height, plot, x, y } = props.layout;
  const at = x.position(props.date);
  return (
    <svg viewBox={`0 0 ${width} ${height}`} className={styles.cursor} aria-hidden>
      <path d={`M${at},${plot.top}V${plot.bottom}`} stroke={COLORS.muted} />
      {props.readings
        .toReversed()
        .map(
          ({ kind, value, pen }, index) =>
            kind === "line" &&
            value !== null && (
              <Dots
                key={index}
                points={[{ x: at, y: y.position(value) }]}
                color={pen.color}
                size={9}
              />
            ),
        )}
    </svg>
  );
}

function Plot({ series, weekly, width, height }: Props & { width: number }): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const layout = useMemo(
    () => layOutTimeSeries(series, { width, height, format }),
    [series, width, height, format],
  );
  const chart = useMemo(() => <TimeSeriesChart layout={layout} />, [layout]);
  const [chosen, choose] = useState<CalendarDate>();
  const { dates, plot } = layout;
  const index = chosen ? dates.indexOf(chosen) : -1;
  const date = dates.at(index);
  if (!date) return chart;

  function point({ clientX, currentTarget }: PointerEvent): void {
    const box = currentTarget.getBoundingClientRect();
    choose(dateNear(layout, ((clientX - box.left) * width) / box.width));
  }

  const position = index < 0 ? dates.length - 1 : index;
  function step(event: KeyboardEvent): void {
    if (event.key === "Escape") choose(undefined);
    const by = STEPS.get(event.key);
    if (by === undefined) return;
    event.preventDefault();
    choose(dates[Math.max(0, Math.min(dates.length - 1, position + by))]);
  }

  const readings = readingsOn(series, date).filter(
    ({ kind, value }) => kind === "line" || value !== null,
  );
  const heading = weekly ? `${t.weekEnding} ${format.date(date)}` : format.date(date);
  const spoken = readings.map(({ label, value }) => `${label}: ${format.number(value)}`);
  const at = layout.x.position(date);
  const side = at > width / 2 ? { right: width - at + 10 } : { left: at + 10 };
  return (
    <div className={styles.plot}>
      {chart}
      <div
        role="slider"
        tabIndex={0}
        aria-label={t.explore}
        aria-valuemin={0}
        aria-valuemax={dates.length - 1}
        aria-valuenow={position}
        aria-valuetext={[heading, ...spoken].join(". ")}
        className={`${styles.surface} needs-script`}
        onPointerDown={point}
        onPointerMove={point}
        // A finger leaves as soon as it lifts, so its tooltip stays until a tap elsewhere.
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && choose(undefined)}
        onPointerCancel={() => choose(undefined)}
        onFocus={() => choose((current) => current ?? date)}
        onBlur={() => choose(undefined)}
        onKeyDown={step}
      />
      {index >= 0 && (
        <>
          <Cursor layout={layout} date={date} readings={readings} />
          <Tooltip heading={heading} readings={readings} style={{ top: plot.top, ...side }} />
        </>
      )}
    </div>
  );
}

/** A chart over time that fits its place, with a tooltip for mouse, touch and keyboard. */
export function TimeSeriesPlot(props: Props): ReactNode {
  return <FitWidth>{(width) => <Plot {...props} width={width} />}</FitWidth>;
}
