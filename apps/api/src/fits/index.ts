import type { Concept } from "../concept.ts";

export const fits: Concept = { resolvers: [], jobKinds: [] };
