import type { GraphQLSchema } from "graphql";
import { buildSchemaSync, type PubSub } from "type-graphql";
import { AccountResolver } from "./accounts/resolver.ts";
import { ClaimsResolver, ReportClaimsResolver } from "./claims/resolver.ts";
import { ReportPendingResolver } from "./comparisons/pending-resolver.ts";
import { ComparisonResolver } from "./comparisons/resolver.ts";
import { CONCEPTS } from "./concepts.ts";
import { DatasetResolver, DatasetVersionResolver } from "./datasets/resolver.ts";
import { DownloadResolver } from "./downloads/resolver.ts";
import { guardFields } from "./graphql/guard-fields.ts";
import { ItemChangesResolver } from "./items/changes-resolver.ts";
import { ItemFieldsResolver } from "./items/fields-resolver.ts";
import { JobResolver } from "./jobs/resolver.ts";
import { ModelResolver, ModelVersionResolver } from "./models/resolver.ts";
import { ParameterSetResolver } from "./parameter-sets/resolver.ts";
import { PublicationChangesResolver } from "./publications/changes-resolver.ts";
import { PublicationResolver, PublicationVersionResolver } from "./publications/resolver.ts";
import { RegionResolver } from "./regions/resolver.ts";
import { ChartResolver, ReportResolver, ReportScenarioResolver } from "./reports/resolver.ts";
import { RunResolver } from "./runs/resolver.ts";
import { SimulationResolver } from "./runs/simulation-resolver.ts";
import { ScenarioResolver } from "./scenarios/resolver.ts";
import { InvitationResolver } from "./teams/invitation-resolver.ts";
import { TeamResolver } from "./teams/resolver.ts";
import { ChartDrawsResolver, ReportDrawsResolver } from "./uncertainty/chart-resolver.ts";
import { SeriesResolver } from "./uncertainty/series-resolver.ts";

export function createSchema(): GraphQLSchema {
  const schema = buildSchemaSync({
    // type-graphql insists on one, although each subscription here brings its own stream.
    pubSub: {} as PubSub,
    resolvers: [
      AccountResolver,
      TeamResolver,
      InvitationResolver,
      ItemFieldsResolver,
      ItemChangesResolver,
      RegionResolver,
      DatasetResolver,
      DatasetVersionResolver,
      ModelResolver,
      ModelVersionResolver,
      ParameterSetResolver,
      ScenarioResolver,
      RunResolver,
      SimulationResolver,
      ComparisonResolver,
      ReportResolver,
      ReportScenarioResolver,
      ClaimsResolver,
      ReportClaimsResolver,
      ReportPendingResolver,
      ChartResolver,
      SeriesResolver,
      ChartDrawsResolver,
      ReportDrawsResolver,
      DownloadResolver,
      PublicationResolver,
      PublicationVersionResolver,
      PublicationChangesResolver,
      JobResolver,
      ...CONCEPTS.flatMap(({ resolvers }) => resolvers),
    ],
  });
  const roots = [
    [
      schema.getQueryType(),
      "Reads. Strangers see what is public, and members their teams' work too.",
    ],
    [schema.getMutationType(), "Changes. Each is stored whole or not at all."],
    [
      schema.getSubscriptionType(),
      "Live updates, as server-sent events: POST with `Accept: text/event-stream`.",
    ],
  ] as const;
  for (const [root, description] of roots) if (root) root.description = description;
  guardFields(schema);
  return schema;
}
