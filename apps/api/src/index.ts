export { resetPassword } from "./accounts/reset-password.ts";
export { createApi, type Api } from "./api.ts";
export { readDataFolder, type DataFolder } from "./built-in/data-folder.ts";
export type { Settings } from "./settings.ts";
