import type { Measure, SeriesKind } from "@cenario/model/observations";
import { DataWarningType, MeasureEnum, SeriesKindEnum } from "../datasets/types.ts";
import {
  enumType,
  Field,
  Float,
  ID,
  Int,
  ObjectType,
  OptionalField,
} from "../graphql/decorators.ts";
import { DateScalar, JsonScalar } from "../graphql/scalars.ts";
import type { MatchBasis } from "./regions/place.ts";
import { ContentEnum, OutcomeEnum } from "./types.ts";

@ObjectType("ImportProblem", "Why a file can't be read as it is.")
class ProblemType {
  @Field(() => String, "The cause, after its row and column.")
  message!: string;

  @OptionalField(() => String, "The option that would settle it, such as `year` or `dateOrder`.")
  option!: string | null;

  @OptionalField(() => Int, "As a spreadsheet numbers it.")
  row!: number | null;

  @OptionalField(() => String, "The column's heading.")
  column!: string | null;
}

@ObjectType("FileMapping", "How a file of observations was understood.")
class MappingType {
  @Field(() => Int, "The rows below the header.")
  rowCount!: number;

  @Field(() => [String], "Of a workbook, its sheets.")
  sheets!: string[];

  @Field(() => [String], "Its columns, but for those that are dates.")
  headings!: string[];

  @Field(() => JsonScalar, "What was settled, as options of the reader. Any can be corrected.")
  options!: object;
}

@ObjectType("RegionName", "A region of the team's, or a built-in one.")
class RegionNameType {
  @Field(() => ID, "Its id.")
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;

  @OptionalField(() => String, "Its code.")
  code!: string | null;
}

const MatchBasisEnum = enumType<MatchBasis>(
  "MatchBasis",
  "Why a file's region is taken for one of ours.",
  {
    chosen: "It is in `matches`.",
    "earlier-import": "An earlier import of this name put it there.",
    identifiers: "Its codes, names or areas leave no reasonable doubt.",
  },
);

@ObjectType("FileRegion", "A region as a file gives it, and where it would go.")
class FileRegionType {
  @Field(() => String, "What the file calls it. It is unique there.")
  code!: string;

  @OptionalField(() => String, "Its name, if that is not its code.")
  name!: string | null;

  @Field(() => [String], "Its other identifiers in the file.")
  aliases!: string[];

  @Field(() => [String], "The areas that the file puts it in, from the widest.")
  within!: string[];

  @OptionalField(() => Float, "Its population in the file.")
  population!: number | null;

  @Field(() => DateScalar, "Its first date.")
  from!: string;

  @Field(() => DateScalar, "Its last date.")
  to!: string;

  @OptionalField(() => RegionNameType, "The region that it would go to. Null if one would be made.")
  match!: RegionNameType | null;

  @OptionalField(() => MatchBasisEnum, "Why.")
  basis!: MatchBasis | null;

  @OptionalField(
    () => RegionNameType,
    "A region that it may be. It is used only if you put it in `matches`.",
  )
  suggestion!: RegionNameType | null;

  @OptionalField(() => OutcomeEnum, "What would be done with its figures. Null if it is left out.")
  outcome!: string | null;
}

@ObjectType(
  "SeriesSample",
  "A series of a file, with the figures of the region where it is highest.",
)
class SeriesSampleType {
  @Field(() => String, "The name that it would have.")
  name!: string;

  @OptionalField(() => SeriesKindEnum, "How it counts. A projection may not say.")
  kind!: SeriesKind | null;

  @OptionalField(() => MeasureEnum, "What it counts.")
  measure!: Measure | null;

  @Field(() => String, "The region whose figures these are.")
  regionCode!: string;

  @Field(() => [DateScalar], "In rising order.")
  dates!: string[];

  @Field(() => [Float], "One for each date. Of a projection, its middle line.")
  values!: number[];
}

@ObjectType("ImportPreview", "What was understood of a file, and what importing it would do.")
export class ImportPreviewType {
  @Field(() => String, "The name that the import would have.")
  name!: string;

  @OptionalField(() => ProblemType, "Why the file can't be read. With one, the rest is empty.")
  problem!: ProblemType | null;

  @OptionalField(() => ContentEnum, "What it holds.")
  content!: string | null;

  @OptionalField(() => MappingType, "How observations were read.")
  mapping!: MappingType | null;

  @Field(() => [FileRegionType], "All of its regions.")
  regions!: FileRegionType[];

  @Field(() => [SeriesSampleType], "Its first 100 series.")
  series!: SeriesSampleType[];

  @Field(() => [DataWarningType], "What should be checked.")
  warnings!: DataWarningType[];
}
