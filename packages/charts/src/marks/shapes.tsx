import { area, line } from "d3";
import type { ReactNode } from "react";
import { COLORS, type Pen } from "../colors.ts";
import type { Point } from "../geometry.ts";
import { thin } from "./thin.ts";

export const BAND_OPACITY = 0.16;

const linePath = line<Point>(
  ({ x }) => x,
  ({ y }) => y ?? 0,
).defined(({ y }) => y !== null);

interface LineProps {
  /** From left to right. */
  points: readonly Point[];
  pen: Pen;
  width?: number;
}

/** Breaks at gaps. A point between two gaps shows as a dot. */
export function Line({ points, pen, width = 2.25 }: LineProps): ReactNode {
  return (
    <path
      d={linePath(thin(points)) ?? undefined}
      fill="none"
      stroke={pen.color}
      strokeDasharray={pen.dash}
      strokeWidth={width}
      strokeLinecap="round"
      strokeLinejoin="round"
    />
  );
}

interface Span {
  x: number;
  y0: number | null;
  y1: number | null;
}

const bandPath = area<Span>(
  ({ x }) => x,
  ({ y0 }) => y0 ?? 0,
  ({ y1 }) => y1 ?? 0,
).defined(({ y0, y1 }) => y0 !== null && y1 !== null);

interface BandProps {
  spans: readonly Span[];
  color: string;
  opacity?: number;
}

/** Translucent, so that nested bands darken towards their middle. */
export function Band({ spans, color, opacity = BAND_OPACITY }: BandProps): ReactNode {
  return <path d={bandPath(spans) ?? undefined} fill={color} fillOpacity={opacity} />;
}

interface DotsProps {
  points: readonly Point[];
  color: string;
  size?: number;
  hollow?: boolean;
}

export function Dots({ points, color, size = 5, hollow }: DotsProps): ReactNode {
  // One path of round caps is a fraction of the markup of a circle each.
  const d = points.map(({ x, y }) => (y === null ? "" : `M${x},${y}h.01`)).join("");
  return (
    <g strokeLinecap="round">
      <path d={d} stroke={color} strokeWidth={hollow ? size + 1 : size} />
      {hollow && <path d={d} stroke={COLORS.paper} strokeWidth={size - 1.4} />}
    </g>
  );
}
