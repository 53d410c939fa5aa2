import { penOf } from "@cenario/charts";
import type { ReactNode } from "react";
import { Swatch } from "#chart/swatch.tsx";

export function ScenarioName({ position, name }: { position: number; name: string }): ReactNode {
  return (
    <>
      <Swatch pen={penOf(position)} />
      {name}
    </>
  );
}
