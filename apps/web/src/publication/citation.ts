import type { Version } from "./load-publication.ts";

type Cited = Pick<Version, "authors" | "number" | "publishedAt" | "path"> & { title: string };

const TEX_WORDS = new Map([
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
  // BibTeX counts braces even behind a backslash.
  ["{", "\\textbraceleft{}"],
  ["}", "\\textbraceright{}"],
]);

function escapeTex(text: string): string {
  return text.replace(
    /[\\~^{}&%$#_]/g,
    (character) => TEX_WORDS.get(character) ?? `\\${character}`,
  );
}

/** The day of publication, in UTC so that all who cite it agree. */
export function dayOf({ publishedAt }: Pick<Version, "publishedAt">): string {
  return publishedAt.slice(0, 10);
}

export function citationOf(version: Cited, versionLabel: string, origin: string): string {
  const { authors, title, publishedAt, path } = version;
  return `${authors} (${publishedAt.slice(0, 4)}). “${title}” (${versionLabel}). Cenario. ${origin}${path}`;
}

export function bibtexOf(version: Cited, slug: string, origin: string): string {
  const fields = {
    author: `{${escapeTex(version.authors)}}`,
    title: `{${escapeTex(version.title)}}`,
    year: version.publishedAt.slice(0, 4),
    note: `Version ${version.number}, ${dayOf(version)}`,
    howpublished: "Cenario",
    url: origin + version.path,
  };
  const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}},\n`);
  return `@misc{${slug}-v${version.number},\n${lines.join("")}}`;
}
