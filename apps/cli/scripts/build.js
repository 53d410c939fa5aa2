import fs from "node:fs";
import { build } from "esbuild";
import { bundleOptions } from "./bundle-options.js";

fs.rmSync(new URL("../dist", import.meta.url), { recursive: true, force: true });
await build(bundleOptions);
