import fs from "node:fs";
import path from "node:path";
import { buildSchema } from "graphql";
import { ROOT } from "./command.ts";

export const schema = buildSchema(fs.readFileSync(path.join(ROOT, "schema.graphql"), "utf8"));
