import type { Derivation, Measure, SeriesKind } from "@cenario/model/observations";
import type { TableWarning } from "@cenario/tables";
import {
  enumType,
  Field,
  Float,
  ID,
  InputType,
  Int,
  ObjectType,
  OptionalField,
  patchOf,
} from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { DateScalar, InstantScalar } from "../graphql/scalars.ts";
import { ItemInput, ItemType } from "../items/types.ts";

export const SeriesKindEnum = enumType<SeriesKind>("SeriesKind", "How a series counts.", {
  cumulative: "All so far.",
  daily: "Those new on the date.",
  weekly: "Those new in the week that ends on the date.",
  occupancy: "Those there on the date, such as active cases or patients in beds.",
  index: "A rate or a share, and no count of people.",
});

export const MeasureEnum = enumType<Measure>(
  "Measure",
  "What is counted. It pairs observations with a model's outputs.",
  {
    cases: "Confirmed cases.",
    deaths: "Deaths.",
    recovered: "Recoveries.",
    active: "Confirmed cases less deaths and recoveries.",
    ward: "Patients in ward beds.",
    icu: "Patients in intensive care.",
    admissions: "Admissions to hospital.",
  },
);

@ObjectType("ObservedSeries", "One region's observations of one thing.")
@InputType("ObservedSeriesInput", "One region's observations of one thing.")
export class ObservedSeriesType {
  @Field(() => String, "As its source heads it.")
  name!: string;

  @Field(() => SeriesKindEnum, "How it counts.")
  kind!: SeriesKind;

  @OptionalField(() => MeasureEnum, "What it counts, if a model can be drawn against it.")
  measure!: Measure | null;

  @OptionalField(() => String, "How it was worked out, if it is derived.")
  description?: string;

  @Field(() => [DateScalar], "In rising order. A date that is absent is a gap.")
  dates!: string[];

  @Field(() => [Float], "One for each date.")
  values!: number[];
}

export const DerivationEnum = enumType<Derivation>(
  "Derivation",
  "What can be worked out from a series.",
  {
    daily: "What is new each day, of a cumulative series.",
    cumulative: "The running total of a daily or weekly series, up to its first gap.",
    weekly: "What is new in each whole week from Sunday to Saturday.",
    "seven-day-mean":
      "The mean of the seven days to each date. Of a cumulative series, of its daily change.",
  },
);

@ObjectType("DataWarning", "Something in a file that should be checked. Nothing was mended.")
export class DataWarningType {
  @Field(() => String, "Its kind, such as `falling-cumulative`.")
  code!: string;

  @Field(() => String, "What was found, with the first cases.")
  message!: string;

  @OptionalField(() => String, "The column's heading.")
  column!: string | null;

  @Field(() => [Int], "The first rows concerned, as a spreadsheet numbers them.")
  rows!: number[];
}

export const SOURCE = "Where the figures come from, such as a file's name.";
export const CREDIT = "Who collected and published them.";
export const LICENCE = "The terms of their use.";

@ObjectType("Attribution", "Where observations come from, and on what terms.")
export class AttributionType {
  @Field(() => String, SOURCE)
  source!: string;

  @Field(() => String, CREDIT)
  credit!: string;

  @Field(() => String, LICENCE)
  licence!: string;
}

@ObjectType("DatasetVersion", "A dataset as it stood at one time. It never changes.")
export class DatasetVersionType extends AttributionType {
  @Field(() => Int, "From 1.")
  number!: number;

  @Field(() => InstantScalar, "When it was stored.")
  createdAt!: Date;

  @Field(() => [DataWarningType], "What the reader noticed in the file, for this region.")
  warnings!: TableWarning[];
}

@ObjectType("Dataset", "A region's observed series. Revised figures make a new version.", {
  implements: ItemType,
})
export class DatasetType {
  @OptionalField(
    () => String,
    "The name of the import that made it. Another of that name revises it.",
  )
  importName?: string;
}

export const DatasetConnection = connectionOf("Dataset", () => DatasetType);

@InputType("DatasetInput", "A new dataset.")
export class DatasetInput extends ItemInput {
  @Field(() => ID, "The region observed.")
  regionId!: string;

  @OptionalField(() => String, SOURCE)
  source?: string;

  @OptionalField(() => String, CREDIT)
  credit?: string;

  @OptionalField(() => String, LICENCE)
  licence?: string;

  @Field(
    () => [ObservedSeriesType],
    "All of its series. Of several with one measure, pages draw the first.",
  )
  series!: ObservedSeriesType[];
}

export const DatasetPatch = patchOf(DatasetInput, "DatasetPatch");
