import { max, sum } from "d3";
import type { ReactNode } from "react";
import type { Pen } from "../colors.ts";
import { px, type Box } from "../geometry.ts";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import { spread } from "./spread.ts";
import { TextLines } from "./text-lines.tsx";

export interface DirectLabel {
  lines: string[];
  pen: Pen;
  /** Where its line ends. */
  y: number;
  strong?: boolean;
}

export const LEADER_WIDTH = 16;
const PADDING = 5;

const heightOf = (lines: readonly string[]): number => lines.length * LINE_HEIGHT + PADDING;

/** The room that labels need to the right of a plot. */
export function directLabelsSize(labels: readonly string[][]): { width: number; height: number } {
  const widest = max(labels.flat(), (line) => textWidth(line)) ?? 0;
  return { width: LEADER_WIDTH + Math.ceil(widest) + 2, height: sum(labels, heightOf) };
}

/** Names lines at their right ends, and moves the names apart where they would collide. */
export function DirectLabels({
  plot,
  labels,
}: {
  plot: Box;
  labels: readonly DirectLabel[];
}): ReactNode {
  const wishes = labels.map(({ y, lines }) => ({ center: y, size: heightOf(lines) }));
  const tops = spread(wishes, [plot.top - LINE_HEIGHT / 2, plot.bottom + LINE_HEIGHT / 2]);
  return labels.map(({ lines, pen, y, strong }, index) => {
    const top = tops[index] ?? y;
    const middle = px(top + heightOf(lines) / 2);
    return (
      <g key={index}>
        <path
          d={`M${plot.right + 4},${y}h2l5,${px(middle - y)}h2`}
          fill="none"
          stroke={pen.color}
          strokeOpacity={0.6}
          strokeDasharray={pen.dash && "2 2"}
        />
        <TextLines
          lines={lines}
          x={plot.right + LEADER_WIDTH}
          top={top + PADDING / 2}
          fill={pen.color}
          fontWeight={strong ? 600 : undefined}
        />
      </g>
    );
  });
}
