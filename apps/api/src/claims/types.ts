import {
  enumType,
  Field,
  Float,
  ID,
  InputType,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import type { Figure } from "./claim.ts";

const FigureEnum = enumType<Figure>("ClaimFigure", "What a page computes to check a claim.", {
  value: "A scenario's central value of `output` on `date`.",
  mean: "The mean and SD of a scenario's draws of `output` on `date`.",
  peak: "The highest central value of `output`.",
  "peak-reduction": "How far that is under the baseline's, as a share of it.",
  decision: "The answer to the page's one decision about the scenario and `output`.",
  "fit-parameter": "A fit's estimate of `parameter`, or a value of its table of regions.",
  "fit-objective": "A fit's best objective, in its first stage.",
  "forecast-error": "A backtest's largest error in `output`, as a share of what was observed.",
});

const CLAIM = "A figure published elsewhere, and what on the page recomputes it.";

@ObjectType("Claim", CLAIM)
@InputType("ClaimInput", CLAIM)
export class ClaimInput {
  @Field(() => String, "What the figure is.")
  label!: string;

  @OptionalField(() => String, "A heading that it shares with the claims next to it.")
  group?: string;

  @OptionalField(() => Float, "The published value, if there is one.")
  published?: number;

  @OptionalField(() => Float, "Its published standard deviation.")
  publishedSd?: number;

  @OptionalField(() => String, "What a reader should know of it, as plain text.")
  note?: string;

  @Field(() => FigureEnum, "What recomputes it.")
  figure!: Figure;

  @OptionalField(() => ID, "One of the comparison's scenarios.")
  scenarioId?: string;

  @OptionalField(() => String, "The output's name.")
  output?: string;

  @OptionalField(() => DateScalar, "For a value or a mean, if not the scenario's last day.")
  date?: string;

  @OptionalField(() => ID, "One of the comparison's fits.")
  fitId?: string;

  @OptionalField(() => String, "A fit's parameter, or the one that a decision moves.")
  parameter?: string;

  @OptionalField(() => ID, "The row of a fit by region.")
  regionId?: string;
}

@ObjectType("CheckedClaim", "A claim beside what the page computes for it.")
export class CheckedClaimType extends ClaimInput {
  @OptionalField(() => Float, "The page's own value. Null if there is a `problem`.")
  recomputed?: number;

  @OptionalField(() => Float, "The standard deviation that goes with a mean.")
  recomputedSd?: number;

  @OptionalField(() => Float, "Recomputed over published.")
  ratio!: number | null;

  @OptionalField(() => Float, "The same for the standard deviations.")
  sdRatio!: number | null;

  @OptionalField(() => Boolean, "For a fit's estimate, whether the data pin it down.")
  determined?: boolean;

  @OptionalField(() => String, "Why it could not be recomputed, in English.")
  problem?: string;
}
