import { max, min } from "d3";
import type { ReactNode } from "react";
import { COLORS, penOf } from "../colors.ts";
import type { Format } from "../format.ts";
import { px, type Box } from "../geometry.ts";
import { LeftAxis, leftAxisWidth } from "../marks/axes.tsx";
import { Canvas } from "../marks/canvas.tsx";
import { layOutLegend, Legend, type LegendEntry } from "../marks/legend.tsx";
import { BAND_OPACITY, Dots, Line } from "../marks/shapes.tsx";
import { valueScale, type ValueScale } from "../scales/value-scale.ts";
import { footOf, Tag, titleOf, TopTitle, type DrawnSweep, type Room } from "./frame.tsx";
import { LOG_FROM_RATIO, type SweepCurve } from "./sweep.ts";

const [CURVE, WORKS] = [penOf(0), penOf(2)];
/** A limit under this share of the highest result would lie on the axis of a linear scale. */
const LOW_LIMIT = 0.1;
const MARK_HEIGHT = 20;

function resultScale(curve: SweepCurve, range: [number, number], format: Format): ValueScale {
  if (curve.shares) {
    const percent = { ...format, precise: format.percent };
    return valueScale({ values: [1], range, format: percent });
  }
  const results = curve.results.flat().filter((result) => result !== null);
  const limits = curve.limits.map(({ value }) => value);
  const [least = 0, most = 0, limit] = [min(results), max(results), min(limits)];
  const isVast =
    least >= 0 &&
    (limit === undefined ? least > 0 && most >= LOG_FROM_RATIO * least : limit < LOW_LIMIT * most);
  const kind = isVast ? "log" : "linear";
  return valueScale({
    values: [...results, ...limits],
    range,
    format,
    kind,
    onePerson: curve.onePerson,
  });
}

function keysOf({ ranges, doubts }: SweepCurve): LegendEntry[] {
  const works = { label: ranges.label, color: WORKS.color, symbol: "band" } as const;
  const doubt = { label: doubts.label, color: CURVE.color, symbol: "ring" } as const;
  return [
    ...(ranges.spans.length > 0 ? [works] : []),
    ...(doubts.cells.flat().includes(true) ? [doubt] : []),
  ];
}

function Limits(props: { curve: SweepCurve; plot: Box; y: ValueScale }): ReactNode {
  const { curve, plot, y } = props;
  // Labels go to the end where the curve passes the limit, since the other is shaded.
  const [first, last] = [0, -1].map((end) => curve.results[0]?.at(end) ?? 0) as [number, number];
  const isOverFirst = curve.shares ? first < last : first > last;
  const x = isOverFirst ? plot.left : plot.right;
  // Of two limits the lower is labelled from below, so that the labels can't meet.
  return curve.limits.map(({ value, label }, k) => (
    <g key={k}>
      <path
        d={`M${plot.left},${y.position(value)}H${plot.right}`}
        stroke={COLORS.ink}
        strokeDasharray="5 4"
      />
      <Tag text={label} x={x} y={y.position(value) + (k > 0 ? 12 : -12)} plot={plot} />
    </g>
  ));
}

export function drawSweepCurve(curve: SweepCurve, room: Room): DrawnSweep {
  const { width, format } = room;
  const { ranges, mark } = curve;
  const title = titleOf(curve.label, width);
  const top = title.height + (mark ? MARK_HEIGHT : 6);
  const bottom = top + Math.round(Math.min(300, Math.max(200, 0.35 * width)));
  const y = resultScale(curve, [bottom, top], format);
  const { x, plot, ...foot } = footOf(curve.x, { left: leftAxisWidth(y.ticks), top, bottom }, room);
  const columns = curve.x.values.map(x.position);
  const points = columns.map((at, column) => {
    const result = curve.results[0]?.[column] ?? null;
    return { x: at, y: result === null ? null : y.position(result) };
  });
  const inPlot = (value: number): number =>
    Math.max(plot.left, Math.min(x.position(Math.max(value, curve.x.values[0] ?? 0)), plot.right));
  const shaded = ranges.spans.map(
    ({ from, to }) => `M${inPlot(from)},${top}H${px(inPlot(to) + 0.5)}V${bottom}H${inPlot(from)}Z`,
  );
  const legend = layOutLegend(keysOf(curve), width);
  const height = foot.height + legend.height;
  const chart = (
    <Canvas width={width} height={height} description={curve.description}>
      <TopTitle title={title} top={0} />
      <LeftAxis plot={plot} ticks={y.ticks} />
      <path d={shaded.join("")} fill={WORKS.color} fillOpacity={BAND_OPACITY} />
      {mark && <path d={`M${inPlot(mark.value)},${top}V${bottom}`} stroke={WORKS.color} />}
      <Limits curve={curve} plot={plot} y={y} />
      {mark && (
        <Tag
          text={mark.label}
          x={inPlot(mark.value)}
          y={0}
          plot={{ ...plot, top: top - MARK_HEIGHT }}
        />
      )}
      <Line points={points} pen={CURVE} />
      <Dots
        points={points.filter((_, column) => curve.doubts.cells[0]?.[column])}
        color={CURVE.color}
        hollow
      />
      {foot.axis}
      <g transform={`translate(0,${foot.height})`}>
        <Legend {...legend} />
      </g>
    </Canvas>
  );
  return { chart, height, plot, columns, rows: [px((top + bottom) / 2)] };
}
