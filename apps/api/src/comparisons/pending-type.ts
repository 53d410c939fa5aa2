import { enumType, Field, InputType, ObjectType, OptionalField } from "../graphql/decorators.ts";
import { PublisherIdEnum } from "../imports/types.ts";
import type { Pending } from "./page.ts";

const CauseEnum = enumType<Pending["cause"]>("PendingCause", "Why a page lacks something.", {
  "no-observations": "The observations have not been pulled or loaded.",
  computing: "The fit has not finished.",
  failed: "The fit failed.",
});

export const PENDING = "What the page was made without, which it tells its readers.";
const PART = "Observations or a fit that a page still lacks.";

@ObjectType("Pending", PART)
@InputType("PendingInput", PART)
export class PendingType {
  @Field(() => String, "What is lacking.")
  name!: string;

  @Field(() => CauseEnum, "Why.")
  cause!: Pending["cause"];

  @OptionalField(() => PublisherIdEnum, "Whom the observations can be pulled from.")
  publisher?: Pending["publisher"];

  @OptionalField(() => String, "Why the fit failed.")
  detail?: string;
}
