import { Field, InputType, ObjectType } from "../graphql/decorators.ts";

const TEXT = "One of a page's texts, and what it is in another language.";

@ObjectType("TranslatedText", TEXT)
@InputType("TranslatedTextInput", TEXT)
class TranslatedTextType {
  @Field(() => String, "The whole text as the page has it. `Report.untranslated` lists them.")
  original!: string;

  @Field(() => String, "What is shown in its place, wherever it stands.")
  translated!: string;
}

export const TRANSLATIONS =
  "The page's texts in other languages. A text that has none, or was edited since, is shown as written.";
const TRANSLATION = "A page's texts in one language.";

@ObjectType("Translation", TRANSLATION)
@InputType("TranslationInput", TRANSLATION)
export class TranslationType {
  @Field(() => String, "A tag such as pt-BR.")
  locale!: string;

  @Field(() => [TranslatedTextType], "In any order.")
  texts!: TranslatedTextType[];
}

export const HEADING = "Its title and description in a reader's language, without its results.";

@ObjectType("Heading", "What a list shows of a page.")
export class HeadingType {
  @Field(() => String, "The page's title.")
  title!: string;

  @Field(() => String, "A line or two under it.")
  description!: string;
}
