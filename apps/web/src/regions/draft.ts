import type { VariablesOf } from "#graphql/graphql.ts";
import type { Picked } from "#workspace/item-picker.tsx";
import type { CreateRegion } from "#workspace/new-region-dialog.tsx";
import type { Region } from "./region.ts";

export interface BedStep {
  key: number;
  /** Empty for the beds that there are from the start. */
  from: string;
  beds: number | null;
}

export interface RegionDraft {
  name: string;
  description: string;
  code: string;
  population: number | null;
  parent: Picked | null;
  wardBeds: BedStep[];
  icuBeds: BedStep[];
}

export const BLANK: RegionDraft = {
  name: "",
  description: "",
  code: "",
  population: null,
  parent: null,
  wardBeds: [],
  icuBeds: [],
};

export function draftOf(region: Region): RegionDraft {
  const { name, description, code, population, parent, wardBeds, icuBeds } = region;
  const steps = (given: Region["icuBeds"]): BedStep[] =>
    given.map(({ from, beds }, key) => ({ key, from: from ?? "", beds }));
  return {
    name,
    description,
    code: code ?? "",
    population,
    parent,
    wardBeds: steps(wardBeds),
    icuBeds: steps(icuBeds),
  };
}

/** The API wants the steps by date, however they were typed. */
function inOrder(steps: BedStep[]): Region["icuBeds"] {
  return steps
    .toSorted((a, b) => a.from.localeCompare(b.from))
    .flatMap(({ from, beds }) => (beds === null ? [] : [{ from: from || null, beds }]));
}

export function inputOf(draft: RegionDraft): VariablesOf<typeof CreateRegion>["input"] {
  const { code, parent, wardBeds, icuBeds, ...plain } = draft;
  return {
    ...plain,
    code: code.trim() || null,
    parentId: parent?.id ?? null,
    wardBeds: inOrder(wardBeds),
    icuBeds: inOrder(icuBeds),
  };
}
