import type { Concept } from "../concept.ts";
import { drawsJob } from "./job-kind.ts";
import { DrawsJobResolver } from "./resolver.ts";

export const drawJobs: Concept = { resolvers: [DrawsJobResolver], jobKinds: [drawsJob] };
