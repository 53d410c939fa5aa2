import type { ReactNode } from "react";
import { COLORS } from "../colors.ts";
import { FONT_SIZE } from "../text.ts";

interface Props {
  width: number;
  height: number;
  /** What the chart shows, for those who cannot see it. */
  description: string;
  children?: ReactNode;
}

/** The root of every chart. */
export function Canvas({ width, height, description, children }: Props): ReactNode {
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={description}
      fontFamily="Inter Variable, Inter, sans-serif"
      fontSize={FONT_SIZE}
      fill={COLORS.muted}
    >
      {children}
    </svg>
  );
}
