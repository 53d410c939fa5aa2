import type { CalendarDate } from "@cenario/model/calendar";
import { bisector } from "d3";
import type { ReactNode } from "react";
import { COLORS, penOf } from "../colors.ts";
import { BottomAxis, LeftAxis } from "../marks/axes.tsx";
import { Canvas } from "../marks/canvas.tsx";
import { DirectLabels } from "../marks/direct-labels.tsx";
import { Legend } from "../marks/legend.tsx";
import { Band, Dots, Line } from "../marks/shapes.tsx";
import { ChangeLanes, ChangeRules } from "./change-lanes.tsx";
import type { TimeSeriesLayout } from "./layout.ts";
import { LimitLine, ZoneLabels, ZoneShades } from "./limits.tsx";
import { heightOf, pointsOf } from "./points.ts";
import { penOrInk } from "./readings.ts";
import type { LineSeries } from "./time-series.ts";

function Bands({ layout, line }: { layout: TimeSeriesLayout; line: LineSeries }): ReactNode {
  return line.bands?.map(({ lower, upper }, index) => {
    const spans = line.dates.map((date, day) => ({
      x: layout.x.position(date),
      y0: heightOf(layout, lower[day]),
      y1: heightOf(layout, upper[day]),
    }));
    return <Band key={index} spans={spans} color={penOf(line.pen).color} />;
  });
}

interface Props {
  layout: TimeSeriesLayout;
  /** Marks to lay over the plot. */
  children?: ReactNode;
}

export function TimeSeriesChart({ layout, children }: Props): ReactNode {
  const { series, width, height, plot, x, y, dates } = layout;
  const lines = series.lines.toReversed();
  const dotSize = Math.max(3, Math.min(5, Math.round((plot.right - plot.left) / dates.length)));
  if (dates.length === 0) return <Canvas {...{ width, height }} description={series.description} />;
  return (
    <Canvas width={width} height={height} description={series.description}>
      <Legend {...layout.legend} />
      {series.limits?.map((limit, index) => (
        <ZoneShades key={index} layout={layout} limit={limit} />
      ))}
      <LeftAxis plot={plot} ticks={y.ticks} />
      <BottomAxis plot={plot} ticks={x.ticks} />
      {y.domain[0] < 0 && (
        <path d={`M${plot.left},${y.position(0)}H${plot.right}`} stroke={COLORS.muted} />
      )}
      <ChangeRules changes={layout.changes} plot={plot} x={x} />
      {lines.map((line, index) => (
        <Bands key={index} layout={layout} line={line} />
      ))}
      {series.limits?.map((limit, index) => (
        <LimitLine key={index} layout={layout} limit={limit} />
      ))}
      {lines.map((line, index) => (
        <Line key={index} points={pointsOf(layout, line)} pen={penOf(line.pen)} />
      ))}
      {series.observed?.map((points, index) => (
        <Dots
          key={index}
          points={pointsOf(layout, points)}
          color={penOrInk(points.pen).color}
          hollow={points.hollow}
          size={dotSize}
        />
      ))}
      {series.limits?.map((limit, index) => (
        <ZoneLabels key={index} layout={layout} limit={limit} />
      ))}
      <DirectLabels plot={plot} labels={layout.labels} />
      <ChangeLanes lanes={layout.lanes} plot={plot} x={x} width={width} />
      {children}
    </Canvas>
  );
}

/** The chart's date that is nearest to a horizontal position. */
export function dateNear(
  { dates, x }: TimeSeriesLayout,
  position: number,
): CalendarDate | undefined {
  return dates[bisector(x.position).center(dates, position)];
}
