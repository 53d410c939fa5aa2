import { max } from "d3";
import type { ReactNode } from "react";
import { COLORS } from "../colors.ts";
import { px, type Box, type Tick } from "../geometry.ts";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import { TextLines } from "./text-lines.tsx";

interface Props {
  plot: Box;
  ticks: readonly Tick[];
}

const GAP = 8;

export const BOTTOM_AXIS_HEIGHT = GAP + 2 * LINE_HEIGHT;

export function leftAxisWidth(ticks: readonly Tick[]): number {
  return Math.ceil(max(ticks, ({ label }) => textWidth(label)) ?? 0) + GAP;
}

/** Labels with grid lines across the plot. */
export function LeftAxis({ plot, ticks }: Props): ReactNode {
  const grid = ticks.map(({ position }) => `M${plot.left},${position}H${plot.right}`);
  return (
    <g textAnchor="end">
      <path d={grid.join("")} stroke={COLORS.grid} />
      {ticks.map(({ position, label }) => (
        <text key={position} x={plot.left - GAP} y={px(position + 4.5)}>
          {label}
        </text>
      ))}
    </g>
  );
}

export function BottomAxis({ plot, ticks }: Props): ReactNode {
  const marks = ticks.map(({ position }) => `M${position},${plot.bottom}v5`);
  return (
    <g textAnchor="middle">
      <path
        d={`M${plot.left},${plot.bottom}H${plot.right}${marks.join("")}`}
        stroke={COLORS.muted}
      />
      {ticks.map(({ position, label, note }) => (
        <TextLines
          key={position}
          lines={note ? [label, note] : [label]}
          x={position}
          top={plot.bottom + GAP}
        />
      ))}
    </g>
  );
}
