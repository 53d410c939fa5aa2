import type { Locale } from "#i18n/locale.ts";
import { blanksFor, type BlankReader } from "./blanks.ts";
import { fill, parseTemplate, type Catalogue, type Template } from "./catalogue.ts";

/** Puts a message of the engine, the table reader or the API in the reader's language. */
export type Translate = (english: string) => string;

interface Entry {
  english: Template;
  translation: Template;
}

/** Messages hold users' text, so the work on a line is bounded. Past a bound it stays English. */
const MOST = { characters: 5_000, attempts: 3_000, depth: 60 };

const SENTENCE_END = /(?<=[.?…]) /g;

/** A line that the catalogue's templates don't wholly account for is left in English. */
export function createTranslator(catalogue: Catalogue, locale: Locale): Translate {
  const blanks = blanksFor(locale);
  const groups = new Map(
    Object.entries(catalogue).map(([group, entries]) => [group, mostExactFirst(entries)]),
  );
  const translateLine = (line: string): string =>
    line.length > MOST.characters
      ? line
      : (new LineReader(groups, blanks).read("message", line, 0) ?? line);
  return (english) => english.split("\n").map(translateLine).join("\n");
}

function mostExactFirst(entries: Record<string, string>): Entry[] {
  const exactness = ({ english }: Entry): number => english.words.join("").length;
  return Object.entries(entries)
    .map(([english, translation]) => ({
      english: parseTemplate(english),
      translation: parseTemplate(translation),
    }))
    .sort((a, b) => exactness(b) - exactness(a));
}

class LineReader {
  private readonly groups: Map<string, Entry[]>;
  private readonly blanks: Record<string, BlankReader>;
  private attempts = 0;

  constructor(groups: Map<string, Entry[]>, blanks: Record<string, BlankReader>) {
    this.groups = groups;
    this.blanks = blanks;
  }

  /** The translation of `text`, if all of it is of that kind. */
  read(kind: string, text: string, depth: number): string | undefined {
    if (++this.attempts > MOST.attempts || depth > MOST.depth) return undefined;
    if (kind in this.blanks) return this.blanks[kind](text);
    const whole = this.readEntry(kind, text, depth + 1);
    return whole ?? (kind === "message" ? this.readSentences(text, depth + 1) : undefined);
  }

  private readEntry(group: string, text: string, depth: number): string | undefined {
    for (const { english, translation } of this.groups.get(group) ?? []) {
      const { words, blanks } = english;
      if (!text.startsWith(words[0]) || !text.endsWith(words[blanks.length])) continue;
      const values = this.readBlanks(english, 0, text.slice(words[0].length), depth);
      if (values) return fill(translation, (name) => values[name]);
    }
    return undefined;
  }

  /** Reads `text` as the template's blanks from the one at `index` on, with the words after each. */
  private readBlanks(
    template: Template,
    index: number,
    text: string,
    depth: number,
  ): Record<string, string> | undefined {
    if (index === template.blanks.length) return text === "" ? {} : undefined;
    const { name, kind } = template.blanks[index];
    const next = template.words[index + 1];
    const isLast = index === template.blanks.length - 1;
    let end = isLast ? text.length - next.length : text.indexOf(next);
    while (end >= 0 && this.attempts <= MOST.attempts) {
      const value = this.read(kind, text.slice(0, end), depth);
      const others =
        value !== undefined &&
        this.readBlanks(template, index + 1, text.slice(end + next.length), depth);
      if (others) return { ...others, [name]: value };
      end = isLast ? -1 : text.indexOf(next, end + 1);
    }
    return undefined;
  }

  private readSentences(text: string, depth: number): string | undefined {
    for (const { index } of text.matchAll(SENTENCE_END)) {
      if (++this.attempts > MOST.attempts) break;
      const first = this.readEntry("message", text.slice(0, index), depth);
      const rest = first && this.read("message", text.slice(index + 1), depth);
      if (rest) return `${first} ${rest}`;
    }
    return undefined;
  }
}
