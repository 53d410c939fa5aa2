import type { Concept } from "../concept.ts";
import { followUpJob } from "./seed.ts";

export const builtIn: Concept = { resolvers: [], jobKinds: [followUpJob] };
