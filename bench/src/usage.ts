// What processes have used, as Linux reports it.
import fs from "node:fs";
import { sum } from "./report.ts";

const TICKS_A_SECOND = 100;
const [FIRST_TIME_FIELD, TIME_FIELDS] = [11, 4];

function read(pid: number, file: string): string {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    // A child of PostgreSQL's may end at any moment, and then counts in its parent's time.
    return "";
  }
}

/** Of the process and its children, living or ended. */
export function cpuSeconds(pid: number): number {
  const fields = read(pid, "stat").split(") ")[1]?.split(" ") ?? [];
  const ticks = fields.slice(FIRST_TIME_FIELD, FIRST_TIME_FIELD + TIME_FIELDS).map(Number);
  const children = read(pid, `task/${pid}/children`).split(" ").filter(Boolean).map(Number);
  return sum(ticks) / TICKS_A_SECOND + sum(children.map(cpuSeconds));
}

export function peakMegabytes(pid: number): number {
  return (Number(/VmHWM:\s+(\d+)/.exec(read(pid, "status"))?.[1]) * 1024) / 1e6;
}

export function resetPeak(pid: number): void {
  fs.writeFileSync(`/proc/${pid}/clear_refs`, "5");
}
