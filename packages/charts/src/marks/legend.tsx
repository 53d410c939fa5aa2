import type { ReactNode } from "react";
import { px } from "../geometry.ts";
import { LINE_HEIGHT, textWidth, wrapText } from "../text.ts";
import { BAND_OPACITY, Dots } from "./shapes.tsx";
import { TextLines } from "./text-lines.tsx";

export interface LegendEntry {
  label: string;
  color: string;
  symbol: "dot" | "ring" | "band" | "square";
  /** How many bands lie over each other where this one shows. */
  depth?: number;
}

export interface LegendLayout {
  entries: (LegendEntry & { x: number; top: number; lines: string[] })[];
  height: number;
}

const SYMBOL_WIDTH = 18;
const GAP = 14;

export function layOutLegend(entries: readonly LegendEntry[], width: number): LegendLayout {
  const layout: LegendLayout = { entries: [], height: 0 };
  let x = 0;
  let top = 0;
  for (const entry of entries) {
    const lines = wrapText(entry.label, width - SYMBOL_WIDTH, { maxLines: 2 });
    const entryWidth = SYMBOL_WIDTH + textWidth(entry.label);
    if (x + entryWidth > width) [x, top] = [0, layout.height];
    layout.entries.push({ ...entry, x: px(x), top, lines });
    layout.height = top + lines.length * LINE_HEIGHT + 4;
    x += entryWidth + GAP;
  }
  return layout;
}

function Key({ symbol, color, depth = 1, x, top }: LegendLayout["entries"][number]): ReactNode {
  if (symbol === "dot" || symbol === "ring") {
    return (
      <Dots points={[{ x: x + 6, y: top + 8 }]} color={color} size={6} hollow={symbol === "ring"} />
    );
  }
  const opacity = symbol === "band" ? 1 - (1 - BAND_OPACITY) ** depth : 1;
  return (
    <rect x={x} y={top + 2} width={12} height={12} fill={color} fillOpacity={opacity.toFixed(2)} />
  );
}

/** For what cannot be labelled directly. It sits at the top left of its canvas. */
export function Legend({ entries }: LegendLayout): ReactNode {
  return entries.map((entry, index) => (
    <g key={index}>
      <Key {...entry} />
      <TextLines lines={entry.lines} x={entry.x + SYMBOL_WIDTH} top={entry.top} />
    </g>
  ));
}
