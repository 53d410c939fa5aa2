export { formatFor, type Format } from "./format.ts";
