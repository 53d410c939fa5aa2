import { analyses } from "./analyses/index.ts";
import { builtIn } from "./built-in/index.ts";
import type { Concept } from "./concept.ts";
import { drawJobs } from "./draw-jobs/index.ts";
import { fits } from "./fits/index.ts";
import { imports } from "./imports/index.ts";

export const CONCEPTS: Concept[] = [imports, fits, analyses, drawJobs, builtIn];
