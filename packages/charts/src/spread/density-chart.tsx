import { max } from "d3";
import type { ReactNode } from "react";
import { penOf } from "../colors.ts";
import type { Format } from "../format.ts";
import { px, type Box } from "../geometry.ts";
import { BottomAxis } from "../marks/axes.tsx";
import { Canvas } from "../marks/canvas.tsx";
import { layOutLegend, Legend } from "../marks/legend.tsx";
import { Band, Line } from "../marks/shapes.tsx";
import { valueScale, type ValueScale } from "../scales/value-scale.ts";
import { LINE_HEIGHT } from "../text.ts";

export interface DensityCurve {
  label: string;
  pen: number;
  /** The values at the first height and at the last. The others are evenly spaced. */
  from: number;
  to: number;
  heights: readonly number[];
  /** Marked by a dashed rule. */
  central: number;
}

export interface Densities {
  description: string;
  curves: DensityCurve[];
}

const PLOT_HEIGHT = 190;
const MARGIN = 24;
const AXIS_HEIGHT = LINE_HEIGHT + 12;

interface CurveProps {
  curve: DensityCurve;
  plot: Box;
  x: ValueScale;
  highest: number;
}

function Curve({ curve, plot, x, highest }: CurveProps): ReactNode {
  const { from, to, heights, central } = curve;
  const pen = penOf(curve.pen);
  const points = heights.map((height, index) => ({
    x: x.position(from + ((to - from) * index) / (heights.length - 1)),
    y: px(plot.bottom - (PLOT_HEIGHT * height) / highest),
  }));
  const rule = [plot.top, plot.bottom].map((y) => ({ x: x.position(central), y }));
  return (
    <>
      <Band spans={points.map(({ x, y }) => ({ x, y0: plot.bottom, y1: y }))} color={pen.color} />
      <Line points={points} pen={pen} width={2} />
      <Line points={rule} pen={{ ...pen, dash: "3 4" }} width={1.25} />
    </>
  );
}

/** All the curves share one height scale, so each has the same area. */
export function drawDensities(
  { description, curves }: Densities,
  { width, format }: { width: number; format: Format },
): { chart: ReactNode; height: number } {
  const legend = layOutLegend(
    curves.map(({ label, pen }) => ({ label, color: penOf(pen).color, symbol: "square" })),
    width,
  );
  const top = legend.height + MARGIN / 2;
  const plot = { left: MARGIN, right: width - MARGIN, top, bottom: top + PLOT_HEIGHT };
  const x = valueScale({
    values: curves.flatMap(({ from, to, central }) => [from, to, central]),
    range: [plot.left, plot.right],
    format,
    zero: false,
    tickSpacing: 100,
  });
  const highest = max(curves.flatMap(({ heights }) => heights)) ?? 1;
  const height = plot.bottom + AXIS_HEIGHT;
  const chart = (
    <Canvas width={width} height={height} description={description}>
      <Legend {...legend} />
      <BottomAxis plot={plot} ticks={x.ticks} />
      {curves.toReversed().map((curve, index) => (
        <Curve key={index} {...{ curve, plot, x, highest }} />
      ))}
    </Canvas>
  );
  return { chart, height };
}
