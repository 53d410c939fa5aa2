export { resetPassword } from "./accounts/reset-password.ts";
export { createApi, type Api } from "./api.ts";
export { readDataFolder, type DataFolder } from "./built-in/data-folder.ts";
export type { Reproduction } from "./built-in/reproduction.ts";
export type { Operator } from "./imports/operator.ts";
export type { ImportPreview } from "./imports/preview.ts";
export type { ImportRequest } from "./imports/request.ts";
export type { ImportResult } from "./imports/store.ts";
export type { Settings } from "./settings.ts";
