import type { ReactNode } from "react";
import { COLORS } from "../colors.ts";
import type { Format } from "../format.ts";
import type { Box } from "../geometry.ts";
import { BottomAxis } from "../marks/axes.tsx";
import { TextLines } from "../marks/text-lines.tsx";
import { LINE_HEIGHT, textWidth, wrapText } from "../text.ts";
import { leverScale, type LeverScale } from "./lever-scale.ts";
import type { LeverAxis } from "./sweep.ts";

export interface Room {
  width: number;
  format: Format;
}

/** A chart, and where its results lie in it. A curve has one row. */
export interface DrawnSweep {
  chart: ReactNode;
  height: number;
  plot: Box;
  columns: number[];
  rows: number[];
}

const TICKS_HEIGHT = LINE_HEIGHT + 14;

export interface Title {
  lines: string[];
  height: number;
}

export function titleOf(text: string, width: number): Title {
  const lines = wrapText(text, width, { maxLines: 2 });
  return { lines, height: lines.length * LINE_HEIGHT + 10 };
}

/** Written level above its axis, which is easier to read than turned beside it. */
export function TopTitle({ title, top }: { title: Title; top: number }): ReactNode {
  return <TextLines lines={title.lines} x={0} top={top} fill={COLORS.ink} />;
}

interface Foot {
  x: LeverScale;
  plot: Box;
  /** The horizontal axis with its title. */
  axis: ReactNode;
  height: number;
}

/** Ends a chart at the right and below. `inset` is the share of the plot left clear at each end. */
export function footOf(lever: LeverAxis, box: Omit<Box, "right">, room: Room, inset = 0): Foot {
  const { width, format } = room;
  const scaleTo = (right: number): LeverScale => {
    const margin = inset * (right - box.left);
    return leverScale(lever, { range: [box.left + margin, right - margin], format });
  };
  const lastLabel = scaleTo(width).ticks.at(-1)?.label ?? "";
  const plot = { ...box, right: width - Math.ceil(textWidth(lastLabel) / 2) - 1 };
  const x = scaleTo(plot.right);
  const title = titleOf(lever.label, plot.right - plot.left);
  const axis = (
    <>
      <BottomAxis plot={plot} ticks={x.ticks} />
      <TextLines
        lines={title.lines}
        x={(plot.left + plot.right) / 2}
        top={plot.bottom + TICKS_HEIGHT}
        textAnchor="middle"
        fill={COLORS.ink}
      />
    </>
  );
  return { x, plot, axis, height: plot.bottom + TICKS_HEIGHT + title.height };
}

/** Text on a patch of paper, which keeps it legible over any mark. It stays inside the plot. */
export function Tag(props: { text: string; x: number; y: number; plot: Box }): ReactNode {
  const { plot } = props;
  const [line = ""] = wrapText(props.text, plot.right - plot.left - 12, { maxLines: 1 });
  const [width, height] = [Math.ceil(textWidth(line)) + 8, LINE_HEIGHT + 4];
  const left = Math.round(
    Math.max(plot.left + 2, Math.min(props.x - width / 2, plot.right - width - 2)),
  );
  const top = Math.round(
    Math.max(plot.top, Math.min(props.y - height / 2, plot.bottom - height - 2)),
  );
  return (
    <g>
      <rect x={left} y={top} width={width} height={height} rx={4} fill={COLORS.paper} />
      <TextLines
        lines={[line]}
        x={left + width / 2}
        top={top + 2}
        textAnchor="middle"
        fill={COLORS.ink}
      />
    </g>
  );
}
