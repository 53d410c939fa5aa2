export { backUp } from "./backup/back-up.ts";
export { restore } from "./backup/restore.ts";
export { connect, type Database, type Db } from "./connect.ts";
export { openEmbedded, type Embedded } from "./embedded/open.ts";
export { Prisma } from "./generated/client.ts";
export type * as Row from "./generated/client.ts";
export * from "./generated/enums.ts";
export { migrate } from "./migrate.ts";
export { SetupError } from "./setup-error.ts";
