import { fileURLToPath } from "node:url";

// This code runs from apps/cli/dist.
const fromRoot = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const PATHS = {
  migrations: fromRoot("prisma/migrations"),
  studies: fromRoot("studies"),
  web: fromRoot("apps/web"),
  threadFile: new URL("thread.js", import.meta.url).href,
};
