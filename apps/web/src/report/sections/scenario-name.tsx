import { penOf } from "@cenario/charts";
import type { ReactNode } from "react";
import { Swatch } from "#chart/swatch.tsx";
import styles from "./sections.module.css";

export function ScenarioName({ position, name }: { position: number; name: string }): ReactNode {
  return (
    <span className={styles.scenarioName}>
      <Swatch pen={penOf(position)} />
      {name}
    </span>
  );
}
