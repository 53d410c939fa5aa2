import type { Concept } from "../concept.ts";

export const analyses: Concept = { resolvers: [], jobKinds: [] };
