import { InputError } from "@cenario/model";
import type { Band, DrawsReport, Sensitivity, SeriesResult } from "@cenario/model/uncertainty";
import type { Context } from "../context.ts";
import { quoted } from "../errors.ts";
import { Arg, Ctx, Float, OptionalArg, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import type { Series } from "../runs/series.ts";
import { SeriesType } from "../runs/types.ts";
import { parseInput } from "../validation.ts";
import { DrawsType, SensitivityType } from "./draws-types.ts";
import { CurveFiguresType, DensityType } from "./estimate-types.ts";
import { quantileLevel } from "./levels.ts";
import { bandOf, drawSeries, type DrawnSeries, type Need } from "./series-draws.ts";

type Wish = Pick<Need, "levels" | "densityDate" | "sensitivity">;

const CERTAIN = "Null without uncertainty.";

async function drawn(
  context: Context,
  series: Series,
  wish: Wish = {},
): Promise<DrawnSeries | null> {
  const { source, output, view } = series;
  return source && drawSeries(context, { source, output, view, ...wish });
}

async function band(context: Context, series: Series, wish?: Wish): Promise<Band | null> {
  const result = await drawn(context, series, wish);
  return result && bandOf(result);
}

@Resolver(() => SeriesType)
export class SeriesResolver {
  @Resolved(() => [Float], "The mean of the draws on each date. Without uncertainty, `values`.")
  async mean(@Root() series: Series, @Ctx() context: Context): Promise<number[]> {
    return (await band(context, series))?.mean ?? series.values();
  }

  @Resolved(() => [Float], "Their standard deviation on each date. Without uncertainty, 0.")
  async sd(@Root() series: Series, @Ctx() context: Context): Promise<number[]> {
    return (await band(context, series))?.sd ?? series.dates.map(() => 0);
  }

  @Resolved(() => [Float], "A quantile of the draws on each date. Without uncertainty, `values`.")
  async quantile(
    @Root() series: Series,
    @Arg("level", () => Float, "Between 0 and 1: 0.5 is the median.") level: number,
    @Ctx() context: Context,
  ): Promise<number[]> {
    const levels = [parseInput(quantileLevel, level, "level")];
    const { quantiles = [] } = (await band(context, series, { levels })) ?? {};
    return quantiles.find((each) => each.level === level)?.values ?? series.values();
  }

  @Resolved(() => DensityType, "How the draws are spread on one date. Null where they agree.", {
    nullable: true,
  })
  async density(
    @Root() series: Series,
    @OptionalArg("date", () => DateScalar, "One of `dates`, if not the last.") date: string | null,
    @Ctx() context: Context,
  ): Promise<DensityType | null> {
    if (date != null && !series.dates.includes(date))
      throw new InputError("date", `${quoted(date)} is not one of the series' dates.`);
    const densityDate = date ?? series.dates.at(-1);
    const result = await drawn(context, series, { densityDate });
    return result?.series?.densities.find((each) => each.date === densityDate) ?? null;
  }

  @Resolved(() => CurveFiguresType, `Its final value and peak, with intervals. ${CERTAIN}`, {
    nullable: true,
  })
  async figures(@Root() series: Series, @Ctx() context: Context): Promise<SeriesResult | null> {
    return (await drawn(context, series))?.series ?? null;
  }

  @Resolved(() => DrawsType, `How its draws were made, and which failed. ${CERTAIN}`, {
    nullable: true,
  })
  async draws(@Root() series: Series, @Ctx() context: Context): Promise<DrawsReport | null> {
    return (await drawn(context, series))?.draws ?? null;
  }

  @Resolved(() => SensitivityType, `Sobol indices, at several times the runs. ${CERTAIN}`, {
    nullable: true,
  })
  async sensitivity(@Root() series: Series, @Ctx() context: Context): Promise<Sensitivity | null> {
    return (await drawn(context, series, { sensitivity: true }))?.sensitivity ?? null;
  }
}
