import type { Reading } from "@cenario/charts";
import type { CSSProperties, ReactNode } from "react";
import { useFormat, useMessages } from "#i18n/client.tsx";
import styles from "./chart.module.css";
import { messages } from "./messages.ts";
import { Swatch } from "./swatch.tsx";

interface Props {
  heading: string;
  readings: Reading[];
  style: CSSProperties;
}

export function Tooltip({ heading, readings, style }: Props): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  return (
    <div className={styles.tooltip} style={style} data-testid="tooltip">
      <strong>{heading}</strong>
      {readings.map(({ kind, label, pen, value, bands }, index) => (
        <div key={index}>
          <p>
            <span>
              <Swatch pen={pen} dot={kind === "observed"} />
              {label}
            </span>
            <strong>{format.number(value)}</strong>
          </p>
          {bands.map((band) => (
            <p key={band.label} className={styles.band}>
              <span>{band.label}</span>
              <span>{t.range(format.number(band.lower), format.number(band.upper))}</span>
            </p>
          ))}
        </div>
      ))}
    </div>
  );
}
