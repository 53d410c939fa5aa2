import {
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from "react";
import type { Grip } from "./grips.ts";
import styles from "./timeline.module.css";

interface Props {
  grip: Grip;
  label: string;
  /** Its day in words. */
  text: string;
  day: number;
  reach: [number, number];
  pixelsPerDay: number;
  style: CSSProperties;
  onMove: (day: number) => void;
}

const STEPS = new Map([
  ["ArrowLeft", -1],
  ["ArrowDown", -1],
  ["ArrowRight", 1],
  ["ArrowUp", 1],
  ["PageDown", -7],
  ["PageUp", 7],
  ["Home", -Infinity],
  ["End", Infinity],
]);

/** A day that moves by mouse, touch or keyboard. */
export function Handle(props: Props): ReactNode {
  const { grip, label, text, day, reach, pixelsPerDay, style, onMove } = props;
  // The scale is kept from the drag's start, since the chart's margins shift as its numbers grow.
  const drag = useRef<{ x: number; day: number; pixelsPerDay: number; moved: number }>(null);

  function take({ button, clientX, currentTarget, pointerId }: PointerEvent): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    drag.current = { x: clientX, day: Math.min(day, reach[1]), pixelsPerDay, moved: 0 };
  }

  function follow({ clientX }: PointerEvent): void {
    if (!drag.current) return;
    const moved = Math.round((clientX - drag.current.x) / drag.current.pixelsPerDay);
    if (moved !== drag.current.moved) onMove(drag.current.day + moved);
    drag.current.moved = moved;
  }

  function step(event: KeyboardEvent): void {
    const by = STEPS.get(event.key);
    if (by === undefined) return;
    event.preventDefault();
    onMove(day + by);
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={day}
      aria-valuemin={reach[0]}
      aria-valuemax={reach[1]}
      aria-valuetext={text}
      className={styles.handle}
      data-grip={grip}
      style={style}
      onPointerDown={take}
      onPointerMove={follow}
      onLostPointerCapture={() => (drag.current = null)}
      onKeyDown={step}
    >
      <span>{text}</span>
    </div>
  );
}
