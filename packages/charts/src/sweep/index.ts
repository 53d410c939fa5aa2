export { cellNear, drawSweep, type Cell, type DrawnSweep } from "./draw-sweep.ts";
export type { HeatMap, LeverAxis, SweepCurve } from "./sweep.ts";
