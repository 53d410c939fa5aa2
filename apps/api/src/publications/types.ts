import type { ItemKind } from "@cenario/db";
import { Field, InputType, Int, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { connectionOf } from "../graphql/pages.ts";
import { InstantScalar } from "../graphql/scalars.ts";
import { ItemKindEnum } from "../items/types.ts";
import { ReportType } from "../reports/types.ts";

@ObjectType("Publication", "A comparison's page at /p/<slug>, in frozen, numbered versions.")
export class PublicationType {
  @Field(() => String, "The last part of its address. It is never given to another page.")
  slug!: string;

  @Field(
    () => Boolean,
    "Whether lists show it. An unlisted page opens for whoever has its address.",
  )
  listed!: boolean;

  @OptionalField(() => String, "Why it was withdrawn, if it was.")
  withdrawal!: string | null;

  @Field(() => Int, "The number of the version that /p/<slug> shows.")
  latestVersion!: number;
}

export const PublicationConnection = connectionOf("Publication", () => PublicationType);

@ObjectType(
  "PublicationVersion",
  "A page as it was published. No later edit or deletion alters it.",
)
export class PublicationVersionType {
  @Field(() => Int, "From 1.")
  number!: number;

  @Field(() => String, "Its lasting address: /p/<slug>/v/<number>.")
  path!: string;

  @Field(() => String, "Its title.")
  title!: string;

  @Field(() => String, "A line or two under the title.")
  description!: string;

  @Field(() => String, "Whom to cite.")
  authors!: string;

  @Field(() => InstantScalar, "When it was published.")
  publishedAt!: Date;

  @Field(
    () => String,
    "SHA-256 of its text, assumptions, data and results. Its bundle has the same.",
  )
  checksum!: string;
}

@ObjectType("Disclosure", "An item of which a published page holds a copy.")
class DisclosureType {
  @Field(
    () => ItemKindEnum,
    "What it is. Of a dataset, only the series and dates drawn are copied.",
  )
  kind!: ItemKind;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => Boolean, "Whether only its team can see it now. The item itself stays so.")
  isPrivate!: boolean;
}

@ObjectType("PublicationPreview", "What publishing a comparison now would make public.")
export class PublicationPreviewType {
  @Field(() => ReportType, "The page.")
  report!: ReportType;

  @Field(() => [DisclosureType], "The items that it would hold a copy of.")
  disclosures!: DisclosureType[];

  @Field(() => String, "Pass it to `publish`, which then publishes exactly this or nothing.")
  checksum!: string;
}

@InputType("PublishInput", "How to publish.")
export class PublishInput {
  @OptionalField(
    () => String,
    "The address. Without it, the comparison's page gets a new version, or a first is named after the title.",
  )
  slug?: string;

  @OptionalField(() => Boolean, "Whether lists show it. A new page is listed unless this is false.")
  listed?: boolean;

  @OptionalField(() => String, "Whom to cite, if not the last version's authors or the team.")
  authors?: string;

  @OptionalField(
    () => String,
    "A preview's checksum. If the page would now differ from it, you get a CONFLICT.",
  )
  checksum?: string;
}
