import type { Router } from "express";
import type { ClassType } from "type-graphql";
import type { JobKind } from "./jobs/kind.ts";
import type { Services } from "./services.ts";

/** What a folder with jobs or routes of its own adds to the API. */
export interface Concept {
  resolvers: ClassType[];
  jobKinds: JobKind[];
  routes?(services: Services): Router;
}
