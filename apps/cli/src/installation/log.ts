import { destination, pino } from "pino";
import { readEnvironment } from "./environment.ts";

/** JSON lines on stderr, which leaves stdout to what a command prints. */
export const log = pino({ level: readEnvironment().logLevel }, destination({ fd: 2, sync: true }));
