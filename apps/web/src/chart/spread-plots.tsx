"use client";

import { drawDensities, drawShares, type Densities, type Shares } from "@cenario/charts";
import type { ReactNode } from "react";
import { useFormat } from "#i18n/client.tsx";
import { FitWidth } from "./fit-width.tsx";

export function DensityPlot({ densities }: { densities: Densities }): ReactNode {
  const format = useFormat();
  return <FitWidth>{(width) => drawDensities(densities, { width, format }).chart}</FitWidth>;
}

export function SharesPlot({ shares }: { shares: Shares }): ReactNode {
  const format = useFormat();
  return <FitWidth>{(width) => drawShares(shares, { width, format }).chart}</FitWidth>;
}
