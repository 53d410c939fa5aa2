import type { ReactNode } from "react";
import type { FitTerms } from "../terms.ts";
import { BacktestView } from "./backtest.tsx";
import type { Backtest, RegionFits, SingleFit, WeeklyRefits } from "./fragments.ts";
import { RegionFitsView } from "./region-fits.tsx";
import { SingleFitView } from "./single-fit.tsx";
import { WeeklyRefitsView } from "./weekly-refits.tsx";

export type Result =
  | (SingleFit & { __typename: "SingleFit" })
  | (WeeklyRefits & { __typename: "WeeklyRefits" })
  | (RegionFits & { __typename: "RegionFits" })
  | (Backtest & { __typename: "Backtest" });

export function ResultView({ result, terms }: { result: Result; terms: FitTerms }): ReactNode {
  switch (result.__typename) {
    case "SingleFit":
      return <SingleFitView result={result} terms={terms} />;
    case "WeeklyRefits":
      return <WeeklyRefitsView result={result} terms={terms} />;
    case "RegionFits":
      return <RegionFitsView result={result} terms={terms} />;
    case "Backtest":
      return <BacktestView result={result} terms={terms} />;
  }
}
