import { destination, pino } from "pino";

/** JSON lines on stderr, which leaves stdout to what a command prints. */
export const log = pino(destination({ fd: 2, sync: true }));
