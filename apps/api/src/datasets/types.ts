import type { Measure, SeriesKind } from "@cenario/model/observations";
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

const SOURCE = "Where the figures come from, such as a file's name.";
const CREDIT = "Who collected and published them.";
const LICENCE = "The terms of their use.";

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
}

@ObjectType("Dataset", "A region's observed series. Revised figures make a new version.", {
  implements: ItemType,
})
export class DatasetType {}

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
