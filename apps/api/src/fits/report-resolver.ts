import { AttributionType } from "../datasets/types.ts";
import { Field, ID, Int, ObjectType, Resolved, Resolver, Root } from "../graphql/decorators.ts";
import { ModelDefinitionType } from "../models/definition-types.ts";
import { definitionOf, LocaleArg, modelIn } from "../models/definition.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import type { FrozenFit } from "./frozen.ts";
import type { StoredResult } from "./results.ts";
import { FitResultUnion, FitSourceType } from "./types/fit.ts";

@ObjectType("ReportFitDataset", "A dataset that a page's fit read.")
class ReportFitDatasetType extends AttributionType {
  @Field(() => ID, "Its id. The dataset may be private or gone.")
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => Int, "The version that was read.")
  version!: number;
}

@ObjectType("ReportFit", "A finished fit as a report holds it.")
class ReportFitType {
  @Field(() => ID, "The fit's id. The fit itself may be private or gone.")
  id!: string;

  @Field(() => String, "Its name.")
  name!: string;

  @Field(() => FitSourceType, "Its model.")
  model!: FitSourceType;

  @Field(() => [ReportFitDatasetType], "All that it read.")
  datasets!: ReportFitDatasetType[];

  @Field(() => FitResultUnion, "What it found.")
  result!: StoredResult;
}

@Resolver(() => ReportFitType)
export class ReportFitResolver {
  @Resolved(() => ModelDefinitionType, "What that version of the model says.")
  definition(@Root() fit: FrozenFit, @LocaleArg() locale: string | null): ModelDefinitionType {
    return definitionOf(modelIn(fit.model.document, locale));
  }
}

@Resolver(() => ReportType)
export class ReportFitsResolver {
  @Resolved(() => [ReportFitType], "Its fits. A live page shows a team's fits to that team alone.")
  fits(@Root() { fits }: Report): FrozenFit[] {
    return fits;
  }
}
