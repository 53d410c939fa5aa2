import { addDays, type CalendarDate } from "@cenario/model/calendar";
import type { ReactNode } from "react";
import { px, type Box } from "../geometry.ts";
import { TextLines } from "../marks/text-lines.tsx";
import type { TimeScale } from "../scales/time-scale.ts";
import { LINE_HEIGHT, textWidth, wrapText } from "../text.ts";
import { penOrInk } from "./readings.ts";
import type { ChangeMark } from "./time-series.ts";

export interface Lane {
  change: ChangeMark;
  lines: string[];
  top: number;
  bottom: number;
}

const BAR = 6;
const GAP = 4;
/** More changes than this would dwarf the plot, so they keep their marks and lose their lanes. */
const MOST_LANES = 6;

export function layOutLanes(changes: readonly ChangeMark[], top: number, width: number): Lane[] {
  if (changes.length > MOST_LANES) return [];
  const lanes: Lane[] = [];
  for (const change of changes) {
    const lines = wrapText(change.label, width, { maxLines: 3 });
    const start = (lanes.at(-1)?.bottom ?? top) + GAP;
    lanes.push({
      change,
      lines,
      top: start,
      bottom: start + BAR + 2 * GAP + lines.length * LINE_HEIGHT,
    });
  }
  return lanes;
}

interface Frame {
  plot: Box;
  x: TimeScale;
}

/** A rule through the plot, and a pointer on the time axis, on the day that each change starts. */
export function ChangeRules({
  changes,
  plot,
  x,
}: Frame & { changes: readonly ChangeMark[] }): ReactNode {
  return changes.map(({ from, pen }, index) => {
    const { color } = penOrInk(pen);
    const at = x.position(from);
    if (at < plot.left) return null;
    return (
      <g key={index}>
        <path
          d={`M${at},${plot.top}V${plot.bottom}`}
          stroke={color}
          strokeOpacity={0.5}
          strokeDasharray="2 3"
        />
        <path d={`M${at},${plot.bottom}l4.5,7h-9z`} fill={color} />
      </g>
    );
  });
}

/** A bar under the days on which a change holds. It thickens as the change ramps in. */
function barPath({ change, top }: Lane, { plot, x }: Frame): string {
  const { from, until, rampDays } = change;
  const within = (date: CalendarDate): number =>
    Math.min(plot.right, Math.max(plot.left, x.position(date)));
  const start = within(from);
  const end = Math.max(start + 2, until ? within(until) : plot.right);
  const rampStart = x.position(from);
  const rampEnd = x.position(addDays(from, Math.ceil(rampDays ?? 0)));
  const edge = (at: number): string => {
    const share = at >= rampEnd ? 1 : (at - rampStart) / (rampEnd - rampStart);
    return `L${at},${px(top + BAR * (1 - share))}`;
  };
  const knee = Math.min(end, Math.max(start, rampEnd));
  return `M${start},${top + BAR + 1}${[start, knee, end].map(edge).join("")}V${top + BAR + 1}z`;
}

export function ChangeLanes(props: Frame & { lanes: readonly Lane[]; width: number }): ReactNode {
  const { lanes, plot, x, width } = props;
  return lanes.map((lane, index) => {
    const room = width - Math.max(...lane.lines.map((line) => textWidth(line)), 0);
    const left = Math.min(room, Math.max(plot.left, x.position(lane.change.from)));
    return (
      <g key={index} fill={penOrInk(lane.change.pen).color}>
        <path d={barPath(lane, props)} fillOpacity={0.55} />
        <TextLines lines={lane.lines} x={left} top={lane.top + BAR + GAP} />
      </g>
    );
  });
}
