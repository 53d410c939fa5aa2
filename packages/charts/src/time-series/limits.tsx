import type { ReactNode } from "react";
import { COLORS } from "../colors.ts";
import { Band, Line } from "../marks/shapes.tsx";
import { spread } from "../marks/spread.ts";
import { TextLines } from "../marks/text-lines.tsx";
import { lineHeightOf, wrapText } from "../text.ts";
import type { TimeSeriesLayout } from "./layout.ts";
import { limitOn, limitPen } from "./readings.ts";
import type { Limit } from "./time-series.ts";

interface Props {
  layout: TimeSeriesLayout;
  limit: Limit;
}

const ZONE_TEXT_SIZE = 11;
const DARKEST_ZONE = 0.3;

/** Both ends of each of a limit's steps. */
function cornersOf({
  layout: { dates, x, plot },
  limit,
}: Props): { x: number; value: number | null }[] {
  const [first = "", last = ""] = [dates[0], dates.at(-1)];
  const turns = limit.steps.flatMap(({ from }) =>
    from && from > first && from <= last ? from : [],
  );
  return [first, ...turns].flatMap((date, index) => {
    const next = turns[index];
    const ends = [x.position(date), next ? x.position(next) : plot.right];
    return ends.map((at) => ({ x: at, value: limitOn(limit, date) }));
  });
}

export function LimitLine(props: Props): ReactNode {
  const { y } = props.layout;
  const points = cornersOf(props).map(({ x, value }) => ({
    x,
    y: value !== null && value <= y.domain[1] ? y.position(value) : null,
  }));
  return <Line points={points} pen={limitPen(props.limit)} width={1.25} />;
}

/** Each zone's outline, cut off at the top of the plot. */
function zonesOf(
  props: Props,
): { label: string; spans: { x: number; y0: number; y1: number }[] }[] {
  const { y } = props.layout;
  const { zones = [] } = props.limit;
  const heightOf = (value: number): number => y.position(Math.min(value, y.domain[1]));
  return zones.map(({ label, above }, k) => {
    const next = zones[k + 1];
    const spans = cornersOf(props).flatMap(({ x, value }) =>
      value === null
        ? []
        : { x, y0: heightOf(above * value), y1: heightOf(next ? next.above * value : Infinity) },
    );
    return { label, spans };
  });
}

/** The fuller, the darker. */
export function ZoneShades(props: Props): ReactNode {
  return zonesOf(props).map(({ spans }, k, all) => (
    <Band
      key={k}
      spans={spans}
      color={COLORS.muted}
      opacity={(DARKEST_ZONE * (k + 0.5)) / all.length}
    />
  ));
}

export function ZoneLabels(props: Props): ReactNode {
  const { plot } = props.layout;
  const size = lineHeightOf(ZONE_TEXT_SIZE);
  const shown = zonesOf(props).flatMap(({ label, spans }) => {
    const span = spans.findLast(({ y0, y1 }) => y0 > y1);
    return span ? { label, x: span.x - 4, center: (span.y0 + span.y1) / 2, size } : [];
  });
  const tops = spread(shown, [plot.top, plot.bottom]);
  return shown.map(({ label, x }, k) => (
    <TextLines
      key={k}
      lines={wrapText(label, x - plot.left, { size: ZONE_TEXT_SIZE, maxLines: 1 })}
      x={x}
      textAnchor="end"
      top={tops[k] ?? plot.top}
      size={ZONE_TEXT_SIZE}
      fill={COLORS.ink}
      stroke={COLORS.paper}
      strokeOpacity={0.7}
      strokeWidth={2.5}
      strokeLinejoin="round"
      paintOrder="stroke"
    />
  ));
}
