import type { Concept } from "../concept.ts";

export const imports: Concept = { resolvers: [], jobKinds: [] };
