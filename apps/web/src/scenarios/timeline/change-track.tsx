import type { Change, TriggerSwitch } from "@cenario/model";
import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import type { Axis } from "./axis.ts";
import { effectOf } from "./effect-of.ts";
import { dayOf, moved, reachOf, type Grip } from "./grips.ts";
import { Handle } from "./handle.tsx";
import { messages } from "./messages.ts";
import styles from "./timeline.module.css";

interface Props {
  change: Change;
  number: number;
  /** Of this change's trigger. */
  switches: TriggerSwitch[];
  axis: Axis;
  onChange: (patch: Partial<Change>, grip: Grip) => void;
}

const GRIPS: Grip[] = ["whole", "from", "ramp", "until"];

/** A wedge while the change comes in, and a bar while it holds, from 0 to 1 in height. */
function outline({ xOf }: Axis, from: number, until: number, rampDays: number): string {
  const full = Math.min(from + rampDays, until);
  const top = rampDays > 0 ? 1 - (full - from) / rampDays : 0;
  return `M${xOf(from)},1L${xOf(full)},${top}H${xOf(until)}V1Z`;
}

export function ChangeTrack({ change, number, switches, axis, onChange }: Props): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const [from, until] = [dayOf(change, "from", axis), dayOf(change, "until", axis)];
  const rampDays = change.rampDays || 0;
  const spells = change.trigger
    ? switches.flatMap(({ on, time }, turn) =>
        on ? [[time, switches[turn + 1]?.time ?? until]] : [],
      )
    : [[from, until]];
  const texts = {
    whole: format.date(change.from),
    from: format.date(change.from),
    ramp: t.ramp(rampDays, format.precise(rampDays)),
    until: change.until ? format.date(change.until) : t.neverLifted,
  };
  return (
    <div className={styles.track}>
      <svg
        viewBox={`0 0 ${axis.right} 1`}
        width={axis.right}
        preserveAspectRatio="none"
        aria-hidden
      >
        {spells.map(([on, off]) => (
          <path key={on} d={outline(axis, on, Math.min(off, until), rampDays)} />
        ))}
      </svg>
      {GRIPS.map((grip) => {
        const day = dayOf(change, grip, axis);
        const left = axis.xOf(day);
        return (
          <Handle
            key={grip}
            {...{ grip, day }}
            label={t.grips[grip](number)}
            text={texts[grip]}
            reach={reachOf(change, grip, axis)}
            pixelsPerDay={axis.pixelsPerDay}
            style={{ left, width: grip === "whole" ? axis.xOf(until) - left : undefined }}
            onMove={(to) => onChange(moved(change, grip, to, axis), grip)}
          />
        );
      })}
      <p className={styles.label} style={{ left: axis.left }}>
        <strong>
          {number}. {effectOf(change, format)}
        </strong>{" "}
        {change.trigger && <span>{spells.length > 0 ? t.triggered : t.neverTriggered}</span>}
      </p>
    </div>
  );
}
