import type { Period, Quantity } from "@cenario/model/compare";
import { QuestionInput } from "../analyses/question-types.ts";
import { ClaimInput } from "../claims/types.ts";
import {
  enumType,
  Field,
  ID,
  InputType,
  ObjectType,
  OptionalField,
  patchOf,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { ItemInput, ItemType } from "../items/types.ts";
import { PeriodEnum, QuantityEnum } from "../runs/types.ts";
import { TRANSLATIONS, TranslationType } from "../translations/types.ts";
import { OCCUPANCY_BANDS, OccupancyBandType } from "./occupancy-band-type.ts";
import type { ChartChoice } from "./page.ts";
import { PENDING, PendingType } from "./pending-type.ts";

const ScaleEnum = enumType<ChartChoice["scale"]>(
  "Scale",
  "How a chart's vertical axis is spaced.",
  {
    linear: "Equal distances are equal differences.",
    log: "Equal distances are equal ratios.",
  },
);

const CHOICE = "A chart that the author chose for the page.";

@ObjectType("ChartChoice", CHOICE)
@InputType("ChartChoiceInput", CHOICE)
export class ChartChoiceType {
  @Field(() => String, "The output's name.")
  output!: string;

  @OptionalField(() => String, "A title, if not the output's label.")
  title?: string;

  @Field(() => ScaleEnum, "The vertical axis.", { defaultValue: "linear" })
  scale!: ChartChoice["scale"];

  @Field(() => PeriodEnum, "Days or weeks.", { defaultValue: "day" })
  period!: Period;

  @Field(() => QuantityEnum, "Levels, or what is new.", { defaultValue: "level" })
  quantity!: Quantity;
}

const FITS =
  "Finished fits of its team to show. Others see them, with their observations, only once it is published.";

export const TEXT = "The page's text, in Markdown.";
export const CHARTS = "The page's charts. With none, it opens on the baseline's main output.";

@ObjectType(
  "Comparison",
  "A baseline and other scenarios, with the page that presents them. Its name is the title.",
  {
    implements: ItemType,
  },
)
export class ComparisonType {
  @Field(() => String, TEXT)
  text!: string;

  @Field(() => [ChartChoiceType], CHARTS)
  charts!: ChartChoiceType[];

  @Field(() => [ID], FITS)
  fitIds!: string[];

  @Field(() => [PendingType], PENDING)
  pending!: PendingType[];

  @Field(() => [OccupancyBandType], OCCUPANCY_BANDS)
  occupancyBands!: OccupancyBandType[];

  @Field(() => [TranslationType], TRANSLATIONS)
  translations!: TranslationType[];
}

export const ComparisonConnection = connectionOf("Comparison", () => ComparisonType);

@InputType("ComparisonInput", "A new comparison.")
export class ComparisonInput extends ItemInput {
  @Field(() => [ID], "Its scenarios. The first is the baseline.")
  scenarioIds!: string[];

  @OptionalField(() => [ID], "Projections computed elsewhere, to overlay on the scenarios.")
  projectionIds?: string[];

  @OptionalField(() => String, TEXT)
  text?: string;

  @OptionalField(() => [ChartChoiceType], CHARTS)
  charts?: ChartChoiceType[];

  @OptionalField(() => [QuestionInput], "The decisions and sweeps that the page answers.")
  questions?: QuestionInput[];

  @OptionalField(() => [ID], FITS)
  fitIds?: string[];

  @OptionalField(() => [ClaimInput], "Published figures for the page to check.")
  claims?: ClaimInput[];

  @OptionalField(() => [PendingType], PENDING)
  pending?: PendingType[];

  @OptionalField(() => [OccupancyBandType], OCCUPANCY_BANDS)
  occupancyBands?: OccupancyBandType[];

  @OptionalField(() => [TranslationType], TRANSLATIONS)
  translations?: TranslationType[];
}

export const ComparisonPatch = patchOf(ComparisonInput, "ComparisonPatch");
