import { Field, Float, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { DateScalar } from "../graphql/scalars.ts";
import type { Sweep } from "./answer.ts";
import { SpacingEnum } from "./lever-types.ts";

@ObjectType("AppliedLimit", "A question's limit over the scenario's dates.")
class AppliedLimitType {
  @Field(() => Float, "The lowest that it is.")
  least!: number;

  @Field(() => Float, "The highest. It differs from `least` when beds change by date.")
  most!: number;

  @Field(() => DateScalar, "Its first day. Days before the first known beds have no limit.")
  from!: string;
}

@ObjectType("SweepAxis", "The values that a lever took.")
class SweepAxisType {
  @Field(() => [Float], "In rising order.")
  values!: number[];

  @Field(() => SpacingEnum, "How they lie.")
  spacing!: "linear" | "log";

  @OptionalField(() => [DateScalar], "For a lever that moves a start, the same as dates.")
  dates!: string[] | null;
}

const CELLS = { nullable: "items" } as const;
const CELLS_IF_ANY = { nullable: "itemsAndList" } as const;

@ObjectType(
  "Sweep",
  "Grids of results: a row for each value of the second lever, or one row for a curve. A cell is null where the run fails.",
)
export class SweepType {
  @Field(() => [SweepAxisType], "One for each lever.")
  axes!: SweepAxisType[];

  @OptionalField(() => AppliedLimitType, "The limit, if there is one.")
  limit!: AppliedLimitType | null;

  @Field(() => [[Float]], "The central run's highest value.", CELLS)
  peak!: Sweep["peak"];

  @Field(() => [[DateScalar]], "The first day on which it has it.", CELLS)
  peakDate!: Sweep["peakDate"];

  @Field(() => [[Float]], "Its value on the last day.", CELLS)
  final!: Sweep["final"];

  @Field(() => [[Boolean]], "Whether it peaks on the last day, and so may yet go higher.", CELLS)
  stillRising!: Sweep["stillRising"];

  @Field(() => [[Boolean]], "Whether it, or enough draws, stay within the limit.", CELLS_IF_ANY)
  within!: Sweep["within"];

  @Field(() => [[Float]], "With a probability, the share of draws within it.", CELLS_IF_ANY)
  probability!: Sweep["probability"];

  @Field(() => Int, "How many draws failed, in all cells. They count as over the limit.")
  failedDraws!: number;

  @Field(
    () => [[[Float]]],
    "Where the limit is reached: lines of points, each a value for each lever. On a curve, lines of one point.",
  )
  contour!: number[][][];
}
