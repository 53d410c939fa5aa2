import type { ReactNode } from "react";
import { COLORS, penOf } from "../colors.ts";
import { formatFor } from "../format.ts";
import { Canvas } from "../marks/canvas.tsx";
import { Line } from "../marks/shapes.tsx";
import { timeScale } from "../scales/time-scale.ts";
import { valueScale } from "../scales/value-scale.ts";
import { pointsOf } from "./points.ts";
import { datesOf } from "./readings.ts";
import type { TimeSeries } from "./time-series.ts";

const WIDTH = 300;
const HEIGHT = 120;
const INSET = 2;

/** The shape of a chart's lines with no axes, as a thumbnail. */
export function Sparkline(series: TimeSeries): ReactNode {
  const dates = datesOf(series);
  const [from, to] = [dates[0], dates.at(-1)];
  if (!from || !to) return null;
  const format = formatFor("en");
  const x = timeScale({ from, to, range: [INSET, WIDTH - INSET], format });
  const values = series.lines.flatMap((line) => line.values.filter((value) => value !== null));
  const y = valueScale({ values, range: [HEIGHT - INSET, INSET], tickSpacing: 12, format });
  return (
    <Canvas width={WIDTH} height={HEIGHT} description={series.description}>
      <path d={`M0,${y.position(0)}H${WIDTH}`} stroke={COLORS.grid} />
      {series.lines.toReversed().map((line, index) => (
        <Line key={index} points={pointsOf({ x, y }, line)} pen={penOf(line.pen)} />
      ))}
    </Canvas>
  );
}
