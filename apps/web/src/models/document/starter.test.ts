import { checkModel } from "@cenario/model";
import { expect, test } from "vitest";
import { STARTER } from "./starter.ts";

test.each(Object.entries(STARTER))("the starter in %s has no mistakes", (_, document) => {
  expect(checkModel(document)).toEqual([]);
});
