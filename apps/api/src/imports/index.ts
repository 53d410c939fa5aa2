import type { Concept } from "../concept.ts";
import { datasetRoutes } from "../datasets/routes.ts";
import { overlayResolvers } from "../overlays/resolver.ts";
import { ProjectionResolver, ProjectionTargetResolver } from "../projections/resolver.ts";
import { importJob, previewJob } from "./jobs.ts";
import { pullJob } from "./pull.ts";
import { ImportJobResolver, ImportResolver } from "./resolver.ts";
import { uploadRoutes } from "./routes.ts";

export const imports: Concept = {
  resolvers: [
    ImportResolver,
    ImportJobResolver,
    ProjectionResolver,
    ProjectionTargetResolver,
    ...overlayResolvers,
  ],
  jobKinds: [previewJob, importJob, pullJob],
  routes: (services) => uploadRoutes(services).use(datasetRoutes(services)),
};
