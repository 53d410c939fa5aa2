/** A region as a file gives it. */
export interface FileRegion {
  code: string;
  name: string | null;
  aliases: string[];
  within: string[];
  population: number | null;
}

/** A region of ours that a file's may be. */
export interface Candidate {
  id: string;
  name: string;
  code: string | null;
  aliases: string[];
  within: string[];
  population: number | null;
  parent: Candidate | null;
  /** False if it is built in. */
  isOwn: boolean;
}

/** What speaks for and against two regions being one. */
export interface Evidence {
  /** How many of the file's identifiers and facts agree. */
  agreements: number;
  /** A whole code or name agrees, and not only the end of one, as MG is of BR-MG. */
  isWhole: boolean;
  /** What agrees can hardly mean another place: a long code, or a country's name. */
  isTelling: boolean;
  isContradicted: boolean;
}

const POPULATIONS_AGREE_WITHIN = 1.15;
const POPULATIONS_CLASH_BEYOND = 1.5;
const TELLING_CODE = /^(?=.*[\d-]).{5,}$/;

/** Ignores case, accents, punctuation and the order of words, as in "Korea, South". */
export function keyOf(text: string): string {
  const folded = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/\.0$/, "");
  const words = folded.split(/[\s,.'’]+/).filter(Boolean);
  return words.sort().join(" ");
}

export function isName(text: string): boolean {
  return /\p{Ll}/u.test(text);
}

export function fileKeys({ code, name, aliases }: FileRegion): string[] {
  return [...new Set([code, name ?? code, ...aliases].map(keyOf))];
}

function wholeKeys({ code, name, aliases }: Candidate): string[] {
  return [name, code ?? name, ...aliases].map(keyOf);
}

export function candidateKeys(candidate: Candidate): string[] {
  const end = /^[A-Z]{2}-(?:.*-)?(.+)$/.exec(candidate.code ?? "")?.[1];
  return [...new Set([...wholeKeys(candidate), ...(end ? [keyOf(end)] : [])])];
}

export function weigh(region: FileRegion, candidate: Candidate): Evidence {
  const keys = candidateKeys(candidate);
  const shared = fileKeys(region).filter((key) => keys.includes(key));
  const areas = region.within.map(keyOf);
  const ratio = populationRatio(region, candidate);
  const ownArea = keyOf(candidate.within.at(-1) ?? "");
  const around = [ownArea, ...(candidate.parent ? candidateKeys(candidate.parent) : [])];
  const areaAgrees = around.some((key) => areas.includes(key));
  const name = region.name ?? (isName(region.code) ? region.code : null);
  const nameAgrees = name !== null && keys.includes(keyOf(name));
  const hasTellingCode = shared.some(
    (key) => TELLING_CODE.test(key) && !key.includes(" ") && key !== keyOf(name ?? ""),
  );
  const isCountry = !candidate.isOwn && !candidate.parent?.parent && areas.length === 0;
  return {
    agreements:
      shared.length +
      Number(areaAgrees) +
      Number(ratio !== null && ratio < POPULATIONS_AGREE_WITHIN),
    isWhole: wholeKeys(candidate).some((key) => shared.includes(key)),
    isTelling: hasTellingCode || (isCountry && shared.some((key) => key.length > 2)),
    isContradicted:
      (ratio !== null && ratio > POPULATIONS_CLASH_BEYOND) ||
      (name !== null &&
        isName(candidate.name) &&
        !nameAgrees &&
        !name.startsWith(candidate.name)) ||
      numbersClash(region, keys) ||
      // The city of São Paulo lies in the state of that name.
      (!hasTellingCode && areas.some((area) => keys.includes(area))) ||
      (!hasTellingCode && ownArea !== "" && areas.length > 0 && !areaAgrees),
  };
}

function populationRatio(
  { population: one }: FileRegion,
  { population: other }: Candidate,
): number | null {
  return one && other ? Math.max(one / other, other / one) : null;
}

/** Both have numbers of one length, which suggests one scheme, and none is shared. */
function numbersClash(region: FileRegion, keys: string[]): boolean {
  const isNumber = (key: string): boolean => /^\d+$/.test(key);
  const [theirs, ours] = [fileKeys(region).filter(isNumber), keys.filter(isNumber)];
  return (
    !theirs.some((key) => ours.includes(key)) &&
    theirs.some((key) => ours.some(({ length }) => length === key.length))
  );
}
