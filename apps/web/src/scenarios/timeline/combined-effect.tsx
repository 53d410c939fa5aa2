import type { ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import type { Axis } from "./axis.ts";
import { messages } from "./messages.ts";
import styles from "./timeline.module.css";

interface Props {
  parameter: string;
  /** Its value on each day. */
  path: Float64Array;
  hasTriggers: boolean;
  axis: Axis;
}

const [TOP, BOTTOM, HEIGHT] = [26, 56, 64];

/** A parameter's course under all of its dated changes. */
export function CombinedEffect({ parameter, path, hasTriggers, axis }: Props): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const [least, most] = [Math.min(...path), Math.max(...path)];
  const yOf = (value: number): number =>
    most === least ? BOTTOM : BOTTOM - ((value - least) / (most - least)) * (BOTTOM - TOP);
  // A value is that of its day, so it is drawn until the next.
  const steps = Array.from(path, (value, day) => `V${yOf(value)}H${axis.xOf(day + 1)}`);
  const description = t.course(parameter, format.number(least), format.number(most));
  return (
    <div className={styles.effect}>
      <svg width={axis.right} height={HEIGHT} role="graphics-symbol" aria-label={description}>
        {[...new Set([least, most])].map((value) => (
          <g key={value}>
            <line x1={axis.left} x2={axis.right} y1={yOf(value)} y2={yOf(value)} />
            <text x={axis.left - 6} y={yOf(value)}>
              {format.number(value)}
            </text>
          </g>
        ))}
        <path d={`M${axis.left},${yOf(path[0])}${steps.join("")}`} />
      </svg>
      <p className={styles.label} style={{ left: axis.left }}>
        <strong>{parameter}</strong> <span>{hasTriggers ? t.withoutTriggers : t.combined}</span>
      </p>
    </div>
  );
}
