import { expect, test } from "vitest";
import { catalogueModel } from "../catalogue/index.ts";
import { transmissionParameters } from "./transmission.ts";

test.each([
  ["sir", ["N", "at_risk", "beta"]],
  // The infectious period is in the rate of infection, but it also moves people out of I.
  ["seir-isolation", ["N", "R0", "u"]],
  ["sird-notified", ["N", "b", "r", "t_i", "t_f"]],
])("finds what acts on infection alone in %s", (id, names) => {
  expect(transmissionParameters(catalogueModel(id)).map(({ name }) => name)).toEqual(names);
});
