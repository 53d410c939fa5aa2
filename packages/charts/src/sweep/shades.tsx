import { bisectRight, extent, ticks } from "d3";
import type { ReactNode } from "react";
import type { Format } from "../format.ts";
import { px } from "../geometry.ts";
import { TextLines } from "../marks/text-lines.tsx";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import { logSteps } from "./lever-scale.ts";
import { magma } from "./magma.ts";
import { LOG_FROM_RATIO } from "./sweep.ts";

/** Classes of results. There is one more colour than there are thresholds between them. */
export interface Shades {
  thresholds: number[];
  colors: string[];
  colorOf: (result: number) => string;
}

const MOST_THRESHOLDS = 9;
const SHARE_THRESHOLDS = [0.05, 0.25, 0.5, 0.75, 0.9, 0.95];
/** Results under this share of the largest all fall in the first class. */
const FLOOR = 1e-6;

function thresholdsFor(results: number[]): number[] {
  const [least = 0, most = 0] = extent(results);
  const floor = Math.max(least, FLOOR * most);
  const steps =
    least >= 0 && most > 0 && most >= LOG_FROM_RATIO * floor
      ? logSteps(floor, most).find(({ length }) => length <= MOST_THRESHOLDS)
      : ticks(least, most, 6);
  const inner = steps?.filter((step) => step > least && step <= most) ?? [];
  return inner.length > 0 ? inner : [most];
}

/** Magma darkens steadily, so it reads in grey and with any colour blindness. Darker is worse. */
export function shadesFor(results: number[], shares = false): Shades {
  const thresholds = shares ? SHARE_THRESHOLDS : thresholdsFor(results);
  const darkening = [0, ...thresholds].map((_, k) => magma(0.98 - (0.76 * k) / thresholds.length));
  const colors = shares ? darkening.toReversed() : darkening;
  const colorOf = (result: number): string => colors[bisectRight(thresholds, result)] ?? "none";
  return { thresholds, colors, colorOf };
}

const BAR = { height: 10, widest: 460 };
export const SHADES_HEIGHT = BAR.height + LINE_HEIGHT + 16;

interface Props {
  shades: Shades;
  top: number;
  width: number;
  write: Format["compact"];
}

export function ShadesLegend({ shades, top, width, write }: Props): ReactNode {
  const step = Math.floor(Math.min(width, BAR.widest) / shades.colors.length);
  const labels = shades.thresholds.map(write);
  const stride = Math.ceil((Math.max(...labels.map((label) => textWidth(label))) + 4) / step);
  return (
    <g textAnchor="middle">
      {shades.colors.map((color, k) => (
        <rect key={k} x={k * step} y={top} width={step - 1} height={BAR.height} fill={color} />
      ))}
      {labels.map(
        (label, k) =>
          k % stride === 0 && (
            <TextLines key={k} lines={[label]} x={px((k + 1) * step)} top={top + BAR.height + 2} />
          ),
      )}
    </g>
  );
}
