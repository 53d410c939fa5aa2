import { InputError } from "@cenario/model";
import type { Context } from "../../context.ts";
import { quoted } from "../../errors.ts";
import { fittedName } from "../../items/fitted-name.ts";
import type { ImportRequest } from "../request.ts";
import { loadCandidates, loadEarlierMatches } from "./candidates.ts";
import type { NewRegion } from "./create.ts";
import { isName, type Candidate, type FileRegion } from "./evidence.ts";
import { matchRegions } from "./match.ts";

export type MatchBasis = "chosen" | "earlier-import" | "identifiers";

/** Where one of a file's regions goes. */
export interface Placement<Region extends FileRegion = FileRegion> {
  region: Region;
  /** Null if a region is to be made for it. */
  match: Candidate | null;
  basis: MatchBasis | null;
  suggestion: Candidate | null;
  isWanted: boolean;
}

export function pathOf({ within, code }: Pick<FileRegion, "within" | "code">): string {
  return [...within, code].join(" / ");
}

/** The user's choice comes first, then where an earlier import of this name put it, then a match. */
export async function placeRegions<Region extends FileRegion>(
  context: Context,
  teamId: string,
  regions: Region[],
  request: ImportRequest & { name: string },
): Promise<Placement<Region>[]> {
  checkCodes(regions, request);
  const candidates = await loadCandidates(context, teamId);
  const earlier = await loadEarlierMatches(context, teamId, request.name);
  const choices = new Map(request.matches.map(({ code, regionId }) => [code, regionId]));
  const wanted = request.regions && new Set(request.regions);
  const findings = matchRegions(regions, [...candidates.values()]);

  const placements = regions.map((region, at): Placement<Region> => {
    const settled = { region, suggestion: null, isWanted: wanted?.has(region.code) ?? true };
    if (choices.has(region.code))
      return { ...settled, match: chosen(candidates, choices.get(region.code)), basis: "chosen" };
    const before = candidates.get(earlier.get(pathOf(region)) ?? "");
    if (before) return { ...settled, match: before, basis: "earlier-import" };
    const { match = null, suggestion = null } = findings[at] ?? {};
    return { ...settled, match, suggestion, basis: match && "identifiers" };
  });
  return withoutSecondClaims(placements);
}

function checkCodes(regions: FileRegion[], request: ImportRequest): void {
  const codes = new Set(regions.map(({ code }) => code));
  const named = {
    regions: request.regions ?? [],
    matches: request.matches.map(({ code }) => code),
  };
  for (const [field, list] of Object.entries(named)) {
    const stray = list.find((code) => !codes.has(code));
    if (stray === undefined) continue;
    const some = [...codes].slice(0, 10).map(quoted).join(", ");
    throw new InputError(
      field,
      `The file has no region ${quoted(stray)}. It has ${some}${codes.size > 10 ? " and more" : ""}.`,
    );
  }
}

function chosen(
  candidates: Map<string, Candidate>,
  regionId: string | undefined,
): Candidate | null {
  if (regionId === undefined) return null;
  const region = candidates.get(regionId);
  if (region) return region;
  throw new InputError(
    "matches",
    `Neither the team nor the built-in regions have the id ${quoted(regionId)}.`,
  );
}

const PRECEDENCE: MatchBasis[] = ["chosen", "earlier-import", "identifiers"];

/** Two of a file's regions are never one of ours: the second's figures would replace the first's. */
function withoutSecondClaims<Region extends FileRegion>(
  placements: Placement<Region>[],
): Placement<Region>[] {
  const holders = new Map<Candidate, FileRegion>();
  for (const basis of PRECEDENCE) {
    for (const { region, match } of placements.filter(
      (one) => one.basis === basis && one.isWanted,
    )) {
      const holder = match && holders.get(match);
      if (holder && basis === "chosen")
        throw new InputError(
          "matches",
          `${quoted(holder.code)} and ${quoted(region.code)} can't both be ${quoted(match.name)}.`,
        );
      if (match && !holder) holders.set(match, region);
    }
  }
  return placements.map((one) =>
    one.isWanted && one.match && holders.get(one.match) !== one.region
      ? { ...one, match: null, basis: null }
      : one,
  );
}

export interface Destination<Region> {
  region: Region;
  regionId: string;
  regionName: string;
}

/** The wanted regions' places, and the regions to make: each in the smallest area that is a region too. */
export function destinationsOf<Region extends FileRegion>(
  context: Context,
  placements: Placement<Region>[],
): { destinations: Destination<Region>[]; newRegions: NewRegion[] } {
  const known = placements
    .filter(({ isWanted, match }) => isWanted || match)
    .map((one) => ({ ...one, id: one.match?.id ?? context.newItemId() }));
  const idsByPath = new Map(known.map(({ region, id }) => [pathOf(region), id]));
  const wanted = known.filter(({ isWanted }) => isWanted);
  const newRegions = wanted
    .filter(({ match }) => !match)
    .map(({ id, region }): NewRegion => {
      const { code, aliases, within, population } = region;
      const areas = within.map((area, depth) =>
        idsByPath.get(pathOf({ within: within.slice(0, depth), code: area })),
      );
      const ownCode = isName(code) ? (aliases.at(-1) ?? code) : code;
      const otherNames = [region.name ?? code, code].filter(
        (one) => one !== nameOf(region) && one !== ownCode,
      );
      return {
        id,
        name: nameOf(region),
        code: fittedName(ownCode),
        parentId: areas.findLast(Boolean) ?? null,
        population,
        aliases: [...new Set([...aliases, ...otherNames])],
        within,
      };
    });
  const destinations = wanted.map(({ region, id, match }) => ({
    region,
    regionId: id,
    regionName: match?.name ?? nameOf(region),
  }));
  return { destinations, newRegions };
}

/** A namesake keeps what tells it apart, as in "Bom Jesus, RS". */
function nameOf({ code, name }: FileRegion): string {
  return fittedName(name === null || code.startsWith(name) ? code : name);
}
