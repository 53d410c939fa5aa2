import type { PublisherId } from "@cenario/tables";
import type { Outcome } from "../datasets/bulk.ts";
import { CREDIT, DataWarningType, LICENCE } from "../datasets/types.ts";
import {
  enumType,
  Field,
  ID,
  InputType,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { JsonScalar } from "../graphql/scalars.ts";
import type { ImportResult } from "./store.ts";

@ObjectType("Upload", "A file that waits to be imported. It is kept for a day.")
export class UploadType {
  @Field(() => ID, "Its id.")
  id!: string;

  @Field(() => String, "The file's name.")
  name!: string;

  @Field(() => Int, "In bytes.")
  size!: number;
}

@InputType("RegionMatchInput", "Which of our regions one of a file's is.")
class RegionMatchInput {
  @Field(() => String, "The region's `code` in the preview.")
  code!: string;

  @OptionalField(() => ID, "A region of the team's, or a built-in one. Null makes a new region.")
  regionId?: string | null;
}

@InputType("ImportInput", "How to read a file, and where to put it.")
export class ImportInput {
  @OptionalField(
    () => String,
    "Datasets that an earlier import of this name made are revised. By default, the file's name without its extension.",
  )
  name?: string;

  @OptionalField(
    () => ID,
    "A dataset to revise, whatever made it. Its `importName` becomes the default `name`.",
  )
  datasetId?: string;

  @OptionalField(
    () => JsonScalar,
    'The options of the reader, such as `{year: 2020, dateOrder: "day-first"}`.',
  )
  options?: unknown;

  @OptionalField(() => [String], "The codes of the file's regions to import, if not all.")
  regions?: string[];

  @OptionalField(() => [RegionMatchInput], "Corrections to the matches in the preview.")
  matches?: RegionMatchInput[];

  @OptionalField(() => String, "Where the figures come from. By default, the file's name.")
  source?: string;

  @OptionalField(() => String, `${CREDIT} By default, as in the version before.`)
  credit?: string;

  @OptionalField(() => String, `${LICENCE} By default, as in the version before.`)
  licence?: string;
}

export const ContentEnum = enumType<ImportResult["content"]>("FileContent", "What a file holds.", {
  observations: "Observed series, which become a dataset for each region.",
  projections:
    "A model's results, which become a projection for each region, scenario and reference date.",
});

export const OutcomeEnum = enumType<Outcome>("ImportOutcome", "What an import does with an item.", {
  created: "It is new.",
  revised: "It gets a new version.",
  unchanged: "It holds the same already.",
});

@ObjectType("ImportedItem", "A dataset or projection that an import was for.")
class ImportedItemType {
  @Field(() => ID, "Its id.")
  id!: string;

  @Field(() => String, "Its name at the time.")
  name!: string;

  @Field(() => OutcomeEnum, "What was done with it.")
  outcome!: Outcome;
}

@ObjectType("ImportResult", "What an import or a pull stored.")
export class ImportResultType {
  @Field(() => ContentEnum, "What the file held.")
  content!: string;

  @Field(() => String, "The import's name.")
  name!: string;

  @Field(() => [ImportedItemType], "Its datasets or projections.")
  items!: ImportedItemType[];

  @Field(() => Int, "How many regions were made for them.")
  newRegions!: number;

  @Field(() => [DataWarningType], "What should be checked.")
  warnings!: DataWarningType[];
}

export const PublisherIdEnum = enumType<PublisherId>(
  "PublisherId",
  "A publisher whose series can be fetched.",
  {
    jhu: "JHU CSSE: South Korea and the world.",
    dpc: "Italy's Civil Protection Department.",
    wcota: "wcota/covid19br: Brazil, its states and two cities.",
    inloco: "In Loco: the weekly isolation index of Minas Gerais in 2020.",
  },
);

@ObjectType("Publisher", "A publisher of the series that the built-in studies need.")
export class PublisherType {
  @Field(() => PublisherIdEnum, "Its id.")
  id!: PublisherId;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => String, "Where it describes its files.")
  homepage!: string;

  @Field(() => String, CREDIT)
  credit!: string;

  @Field(() => String, LICENCE)
  licence!: string;
}
