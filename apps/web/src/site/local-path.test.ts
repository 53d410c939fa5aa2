import { expect, test } from "vitest";
import { localPath } from "./local-path.ts";

test("keeps a path on this site", () => {
  expect(localPath("/p/a?scale=log#chart")).toBe("/p/a?scale=log#chart");
});

test.each([
  null,
  "https://example.org",
  "//example.org",
  "/\\example.org",
  "/.//example.org",
  "//",
])("sends %s home", (next) => expect(localPath(next)).toBe("/"));
