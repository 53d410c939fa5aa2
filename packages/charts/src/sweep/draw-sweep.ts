import { leastIndex } from "d3";
import type { DrawnSweep, Room } from "./frame.tsx";
import { drawHeatMap } from "./heat-map.tsx";
import { drawSweepCurve } from "./sweep-curve.tsx";
import type { HeatMap, SweepCurve } from "./sweep.ts";

export type { DrawnSweep };

export interface Cell {
  column: number;
  row: number;
}

export function drawSweep(sweep: SweepCurve | HeatMap, room: Room): DrawnSweep {
  return sweep.kind === "curve" ? drawSweepCurve(sweep, room) : drawHeatMap(sweep, room);
}

/** The cell that is nearest to a position in the chart. */
export function cellNear({ columns, rows }: DrawnSweep, x: number, y: number): Cell {
  const nearest = (centres: number[], at: number): number =>
    leastIndex(centres, (centre: number) => Math.abs(centre - at)) ?? 0;
  return { column: nearest(columns, x), row: nearest(rows, y) };
}
