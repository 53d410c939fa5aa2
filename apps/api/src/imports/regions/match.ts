import {
  candidateKeys,
  fileKeys,
  weigh,
  type Candidate,
  type Evidence,
  type FileRegion,
} from "./evidence.ts";

/** `match` is beyond reasonable doubt. A `suggestion` is used only if someone chooses it. */
export interface Finding {
  match: Candidate | null;
  suggestion: Candidate | null;
}

interface Lead extends Evidence {
  candidate: Candidate;
}

/** A key that more regions share tells none apart, and weighing them all would take quadratic time. */
const MOST_NAMESAKES = 50;
const FEWEST_SIBLINGS = 3;

/** One finding for each of a file's regions. No region of ours is matched twice. */
export function matchRegions(regions: FileRegion[], candidates: Candidate[]): Finding[] {
  const leads = leadsFor(regions, candidates);
  const fitsTheFile = corroborationBy(leads);
  const isSure = (lead: Lead): boolean =>
    lead.isTelling || lead.agreements > 1 || fitsTheFile(lead);
  const sure = leads.map((all) => soleBest(all.filter(isSure)));
  const claims = countOf(sure);
  return leads.map((all, at) => {
    const match = sure[at] ?? null;
    if (match && claims.get(match) === 1) return { match, suggestion: null };
    return {
      match: null,
      suggestion: match ?? all.find(({ candidate }) => !claims.has(candidate))?.candidate ?? null,
    };
  });
}

/** For each region, those of ours that it may be, the likeliest first. */
function leadsFor(regions: FileRegion[], candidates: Candidate[]): Lead[][] {
  const byKey = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    for (const key of candidateKeys(candidate)) {
      const namesakes = byKey.get(key) ?? [];
      namesakes.push(candidate);
      byKey.set(key, namesakes);
    }
  }
  return regions.map((region) => {
    const lists = fileKeys(region).map((key) => byKey.get(key) ?? []);
    return [...new Set(lists.filter(({ length }) => length <= MOST_NAMESAKES).flat())]
      .map((candidate) => ({ candidate, ...weigh(region, candidate) }))
      .filter(({ isContradicted }) => !isContradicted)
      .sort((a, b) => b.agreements - a.agreements);
  });
}

/**
 * One short code or one name is enough where most of the file's regions are known in the same way.
 * AL is Alagoas among Brazil's states, and not among those of the USA.
 */
function corroborationBy(leads: Lead[][]): (lead: Lead) => boolean {
  const isMost = (count: number): boolean => count > leads.length / 2;
  const areMostKnown = isMost(leads.filter((all) => all.some(({ isWhole }) => isWhole)).length);
  const children = countOf(
    leads.flatMap((all) => [...new Set(all.map(({ candidate }) => candidate.parent))]),
  );
  return ({ isWhole, candidate: { parent } }) => {
    const siblings = children.get(parent) ?? 0;
    return (isWhole && areMostKnown) || (siblings >= FEWEST_SIBLINGS && isMost(siblings));
  };
}

/** A team's own region comes before a built-in one, which it may have forked to set its beds. */
function soleBest(leads: Lead[]): Candidate | null {
  const own = leads.filter(({ candidate }) => candidate.isOwn);
  const [best, next] = own.length > 0 ? own : leads;
  return best && best.agreements > (next?.agreements ?? 0) ? best.candidate : null;
}

function countOf(candidates: (Candidate | null)[]): Map<Candidate | null, number> {
  const counts = new Map<Candidate | null, number>();
  for (const one of candidates) if (one) counts.set(one, (counts.get(one) ?? 0) + 1);
  return counts;
}
