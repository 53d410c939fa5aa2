import { interpolateMagma, range } from "d3";
import { expect, test } from "vitest";
import { magma } from "./magma.ts";

test("has d3's colours", () => {
  const shares = range(1000).map((step) => step / 1000);
  expect(shares.map(magma)).toEqual(shares.map(interpolateMagma));
});
