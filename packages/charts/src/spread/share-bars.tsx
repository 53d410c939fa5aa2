import type { ReactNode } from "react";
import { COLORS, penOf } from "../colors.ts";
import type { Format } from "../format.ts";
import { px } from "../geometry.ts";
import { Canvas } from "../marks/canvas.tsx";
import { layOutLegend, Legend } from "../marks/legend.tsx";
import { BAND_OPACITY } from "../marks/shapes.tsx";
import { TextLines } from "../marks/text-lines.tsx";
import { LINE_HEIGHT, wrapText } from "../text.ts";

/** Shares from 0 to 1, each with a part that is drawn solid. */
export interface Shares {
  description: string;
  pen: number;
  partLabel: string;
  wholeLabel: string;
  bars: { label: string; part: number; whole: number }[];
}

const BAR = 10;
const ROW = LINE_HEIGHT + BAR + 12;
const VALUE_WIDTH = 52;
const WHOLE_DEPTH = 2;

export function drawShares(
  { description, pen, partLabel, wholeLabel, bars }: Shares,
  { width, format }: { width: number; format: Format },
): { chart: ReactNode; height: number } {
  const { color } = penOf(pen);
  const legend = layOutLegend(
    [
      { label: partLabel, color, symbol: "square" },
      { label: wholeLabel, color, symbol: "band", depth: WHOLE_DEPTH },
    ],
    width,
  );
  const topOf = (row: number): number => legend.height + 8 + row * ROW;
  const lengthOf = (share: number): number => px(share * (width - VALUE_WIDTH));
  const opacity = (1 - (1 - BAND_OPACITY) ** WHOLE_DEPTH).toFixed(2);
  const height = topOf(bars.length);
  const chart = (
    <Canvas width={width} height={height} description={description}>
      <Legend {...legend} />
      {bars.map(({ label, part, whole }, row) => {
        const y = topOf(row) + LINE_HEIGHT + 3;
        const lines = wrapText(label, width, { maxLines: 1 });
        return (
          <g key={row}>
            <TextLines lines={lines} x={0} top={topOf(row)} fill={COLORS.ink} />
            <rect y={y} height={BAR} width={lengthOf(whole)} fill={color} fillOpacity={opacity} />
            <rect y={y} height={BAR} width={lengthOf(part)} fill={color} />
            <text x={px(lengthOf(whole) + 6)} y={y + BAR}>
              {format.percent(whole)}
            </text>
          </g>
        );
      })}
    </Canvas>
  );
  return { chart, height };
}
