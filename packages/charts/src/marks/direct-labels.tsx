import { max, sum } from "d3";
import type { ReactNode } from "react";
import type { Pen } from "../colors.ts";
import { px, type Box } from "../geometry.ts";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import { Dots } from "./shapes.tsx";
import { spread } from "./spread.ts";
import { TextLines } from "./text-lines.tsx";

export interface DirectLabel {
  lines: string[];
  pen: Pen;
  /** Where its line ends, or else peaks. */
  y: number;
  /** Set for a peak, which gets a ring and a thread out to its label. */
  x?: number;
  strong?: boolean;
}

export const LEADER_WIDTH = 16;
const PADDING = 5;
/** The share of the plot over which threads fan out to their labels, so that each can be followed. */
const FAN = 0.15;

const heightOf = (lines: readonly string[]): number => lines.length * LINE_HEIGHT + PADDING;

/** The room that labels need to the right of a plot. */
export function directLabelsSize(labels: readonly string[][]): { width: number; height: number } {
  const widest = max(labels.flat(), (line) => textWidth(line)) ?? 0;
  return { width: LEADER_WIDTH + Math.ceil(widest) + 2, height: sum(labels, heightOf) };
}

interface LeaderProps {
  plot: Box;
  pen: Pen;
  from: Pick<DirectLabel, "x" | "y">;
  /** The height of its label. */
  to: number;
}

function Leader({ plot, pen, from: { x, y }, to }: LeaderProps): ReactNode {
  const stroke = { fill: "none", stroke: pen.color, strokeOpacity: 0.6 };
  if (x === undefined) {
    const elbow = `M${plot.right + 4},${y}h2l5,${px(to - y)}h2`;
    return <path d={elbow} {...stroke} strokeDasharray={pen.dash && "2 2"} />;
  }
  const turn = px(Math.max(x, plot.right - FAN * (plot.right - plot.left)));
  return (
    <>
      <path d={`M${x},${y}H${turn}L${plot.right + 9},${to}h4`} {...stroke} strokeDasharray="1 2" />
      <Dots points={[{ x, y }]} color={pen.color} size={6} hollow />
    </>
  );
}

/** Names lines in the right margin, and moves the names apart where they would collide. */
export function DirectLabels({
  plot,
  labels,
}: {
  plot: Box;
  labels: readonly DirectLabel[];
}): ReactNode {
  const wishes = labels.map(({ y, lines }) => ({ center: y, size: heightOf(lines) }));
  const tops = spread(wishes, [plot.top - LINE_HEIGHT / 2, plot.bottom + LINE_HEIGHT / 2]);
  return labels.map(({ lines, pen, x, y, strong }, index) => {
    const top = tops[index] ?? y;
    const middle = px(top + heightOf(lines) / 2);
    return (
      <g key={index}>
        <Leader plot={plot} pen={pen} from={{ x, y }} to={middle} />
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
