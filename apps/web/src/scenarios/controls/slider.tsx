import { useState, type ReactNode } from "react";
import { useFormat } from "#i18n/client.tsx";
import styles from "./controls.module.css";
import { sliderSpan } from "./slider-span.ts";

interface Props {
  label: string;
  value: number;
  range: { min: number; max: number };
  /** The span is chosen around this. */
  typical: number;
  onChange: (value: number) => void;
}

export function Slider({ label, value, range, typical, onChange }: Props): ReactNode {
  const format = useFormat();
  // A value typed outside the span becomes its centre. It never follows a drag, which would run away.
  const [centre, setCentre] = useState(typical);
  const { low, high, step } = sliderSpan(range, centre);
  if ((value < low || value > high) && value !== centre) setCentre(value);
  return (
    <input
      type="range"
      className={styles.slider}
      aria-label={label}
      aria-valuetext={format.precise(value)}
      min={low}
      max={high}
      step={step}
      value={Number.isNaN(value) ? typical : value}
      onChange={({ target }) =>
        onChange(Math.min(range.max, Math.max(range.min, target.valueAsNumber)))
      }
    />
  );
}
