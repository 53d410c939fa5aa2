import { expect, test } from "vitest";
import { matchRegions } from "./match.ts";

const ours = (id, name, parent = null, more = {}) => ({
  id,
  code: id,
  name,
  parent,
  aliases: [],
  within: [],
  population: null,
  isOwn: false,
  ...more,
});
const world = ours("WORLD", "World");
const brazil = ours("BR", "Brazil", world, { aliases: ["BRA"], population: 210e6 });
const states = [
  ["SP", "São Paulo"],
  ["AL", "Alagoas"],
  ["MA", "Maranhão"],
  ["PA", "Pará"],
].map(([code, name]) => ours(`BR-${code}`, name, brazil));
const BUILT_IN = [world, brazil, ours("KR", "South Korea", world), ...states];

/** For each region the id that it matches, "?id" for a suggestion, or null. */
function found(regions, more = []) {
  const whole = regions.map((one) => ({
    name: null,
    aliases: [],
    within: [],
    population: null,
    ...(one.code ? one : { code: one }),
  }));
  return matchRegions(whole, [...BUILT_IN, ...more]).map(
    ({ match, suggestion }) => match?.id ?? (suggestion && `?${suggestion.id}`),
  );
}

test("countries and long codes are enough by themselves", () => {
  expect(found(["Korea, South", "BRA", "BR-SP", "A1", "A2", "A3", "A4"]).slice(0, 3)).toEqual([
    "KR",
    "BR",
    "BR-SP",
  ]);
});

test("a state's letters need its siblings, or its country", () => {
  expect(found(["AL", "MA", "PA"])).toEqual(["BR-AL", "BR-MA", "BR-PA"]);
  expect(found(["AL", "MA", "PA", "CA", "NY", "TX", "WA"]).slice(0, 3)).toEqual([
    "?BR-AL",
    "?BR-MA",
    "?BR-PA",
  ]);
  expect(found([{ code: "SP", within: ["Brazil"] }])).toEqual(["BR-SP"]);
  expect(found(["SP"])).toEqual(["?BR-SP"]);
});

test("Brindisi is not Brazil", () => {
  expect(found(["BR", "BA", "LE"])[0]).toBe("?BR");
  expect(found([{ code: "Brindisi", aliases: ["BR"] }])).toEqual([null]);
  expect(found([{ code: "BR", population: 390_000 }])).toEqual([null]);
});

test("a city is not the state of its name", () => {
  expect(found([{ code: "São Paulo", within: ["Brazil", "SP"] }])).toEqual([null]);
});

test("namesakes are told apart by their areas and numbers", () => {
  const town = ours("t", "Bom Jesus", null, {
    code: "220190",
    within: ["Nordeste", "PI"],
    isOwn: true,
  });
  const match = (more) => found([{ code: "Bom Jesus", ...more }], [town])[0];
  expect(match({ within: ["PI"] })).toBe("t");
  expect(match({ within: ["Nordeste", "PB"] })).toBeNull();
  expect(match({ aliases: ["430230"] })).toBeNull();
  expect(found(["Bom Jesus"], [town, { ...town, id: "u", code: "430230" }])).toEqual(["?t"]);
});

test("no region is matched twice, and a team's own comes first", () => {
  expect(found(["Brazil", "BRA"])).toEqual(["?BR", "?BR"]);
  expect(found(["BR-SP"], [{ ...states[0], id: "fork", isOwn: true }])).toEqual(["fork"]);
});
