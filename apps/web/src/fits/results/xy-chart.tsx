"use client";

import { COLORS, Dots, penOf } from "@cenario/charts";
import type { ReactNode } from "react";
import { FitWidth } from "#chart/fit-width.tsx";
import { Swatch } from "#chart/swatch.tsx";
import { useFormat } from "#i18n/client.tsx";
import styles from "../fits.module.css";
import { ticksFor } from "./ticks.ts";

export interface XySeries {
  label: string;
  points: { x: number; y: number }[];
  joined?: boolean;
  hollow?: boolean;
  pen: number;
}

interface Props {
  description: string;
  xLabel: string;
  yLabel: string;
  series: XySeries[];
  /** For counts and errors: both axes begin at 0, and x has whole numbers. */
  fromZero?: boolean;
}

const HEIGHT = 260;
const MARGIN = { top: 28, right: 16, bottom: 42 };
const DIGIT_WIDTH = 7.5;

function scaleOf(ticks: number[], from: number, to: number): (value: number) => number {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  return (value) => Math.round(from + ((value - low) / (high - low)) * (to - from));
}

function Plot(props: Props & { width: number }): ReactNode {
  const { description, xLabel, yLabel, series, fromZero, width } = props;
  const { compact } = useFormat();
  const points = [...series.flatMap((each) => each.points), ...(fromZero ? [{ x: 0, y: 0 }] : [])];
  const xTicks = ticksFor(
    points.map(({ x }) => x),
    fromZero ? 1 : 0,
  );
  const yTicks = ticksFor(points.map(({ y }) => y));
  const left = 12 + DIGIT_WIDTH * Math.max(...yTicks.map((tick) => compact(tick).length));
  const [right, bottom] = [width - MARGIN.right, HEIGHT - MARGIN.bottom];
  const [x, y] = [scaleOf(xTicks, left, right), scaleOf(yTicks, bottom, MARGIN.top)];
  return (
    <svg
      role="img"
      aria-label={description}
      viewBox={`0 0 ${width} ${HEIGHT}`}
      fontSize={12}
      fill={COLORS.muted}
    >
      <text y={12}>{yLabel}</text>
      <text x={(left + right) / 2} y={HEIGHT - 6} textAnchor="middle">
        {xLabel}
      </text>
      {yTicks.map((tick) => (
        <g key={tick}>
          <path d={`M${left},${y(tick)}H${right}`} stroke={COLORS.grid} />
          <text x={left - 8} y={y(tick) + 4} textAnchor="end">
            {compact(tick)}
          </text>
        </g>
      ))}
      {xTicks.map((tick) => (
        <text key={tick} x={x(tick)} y={bottom + 17} textAnchor="middle">
          {compact(tick)}
        </text>
      ))}
      {series.map(({ label, points, joined, hollow, pen }) => {
        const placed = points.map((point) => ({ x: x(point.x), y: y(point.y) }));
        const { color } = penOf(pen);
        const line = placed.map((point) => `${point.x},${point.y}`).join(" ");
        return (
          <g key={label}>
            {joined && <polyline points={line} fill="none" stroke={color} strokeWidth={2.25} />}
            <Dots points={placed} color={color} hollow={hollow} size={joined ? 5 : 8} />
          </g>
        );
      })}
    </svg>
  );
}

/** Lines or dots over an axis that is not time. */
export function XyChart(props: Props): ReactNode {
  const series = props.series.filter(({ points }) => points.length > 0);
  if (series.length === 0) return null;
  return (
    <>
      {props.series.length > 1 && (
        <p className={styles.legend}>
          {series.map(({ label, pen, joined }) => (
            <span key={label}>
              <Swatch pen={penOf(pen)} dot={!joined} />
              {label}
            </span>
          ))}
        </p>
      )}
      <FitWidth>{(width) => <Plot {...props} width={width} />}</FitWidth>
    </>
  );
}
