import { Resolved, Resolver, Root } from "../graphql/decorators.ts";
import type { Report } from "../reports/report.ts";
import { ReportType } from "../reports/types.ts";
import { PENDING, PendingType } from "./pending-type.ts";

@Resolver(() => ReportType)
export class ReportPendingResolver {
  @Resolved(() => [PendingType], PENDING)
  pending(@Root() { pending }: Report): PendingType[] {
    return pending;
  }
}
