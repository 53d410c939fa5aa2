import { isMap, isScalar, isSeq, type ParsedNode } from "yaml";
import type { Problems } from "./problems.ts";
import { suggest } from "./suggest.ts";
import type { Span } from "./syntax.ts";

interface Source {
  document: string;
  problems: Problems;
}

function spanOf({ range }: ParsedNode): Span {
  return { start: range[0], end: range[1] };
}

/** A value in a document, perhaps absent. Read as the wrong type, it reports so and reads as absent. */
export class Field {
  readonly key: string;
  readonly keySpan: Span;
  private readonly node: ParsedNode | null;
  private readonly source: Source;

  constructor(source: Source, key: string, keySpan: Span, node: ParsedNode | null) {
    this.source = source;
    this.key = key;
    this.keySpan = keySpan;
    this.node = isScalar(node) && node.value === null ? null : node;
  }

  get isPresent(): boolean {
    return this.node !== null;
  }

  get isMapping(): boolean {
    return isMap(this.node);
  }

  report(message: string, suggestion: string | null = null): void {
    const span = isScalar(this.node) ? spanOf(this.node) : this.keySpan;
    this.source.problems.add(span, message, suggestion);
  }

  reportKey(message: string, suggestion: string | null = null): void {
    this.source.problems.add(this.keySpan, message, suggestion);
  }

  /** Reports at a span of this scalar's text, which quoting and folding shift in the document. */
  reportWithin({ start, end }: Span, message: string, suggestion: string | null = null): void {
    if (this.source.problems.isFull) return;
    const span = { start: this.offsetOf(start), end: this.offsetOf(end - 1) + 1 };
    this.source.problems.add(span, message, suggestion);
  }

  expectKeyAmong(names: readonly string[]): void {
    if (this.source.problems.isFull || names.includes(this.key)) return;
    this.reportKey(`Unknown name "${this.key}".`, suggest(this.key, names));
  }

  required(example: string): this {
    if (!this.node) this.report(`"${this.key}" is missing.`, `Add "${this.key}: ${example}".`);
    return this;
  }

  text(): string | undefined {
    if (!isScalar(this.node)) return this.expected("text", "Put it in quotes.");
    return typeof this.node.value === "string" ? this.node.value : this.node.source;
  }

  number(): number | undefined {
    const value = isScalar(this.node) ? this.node.value : null;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    return this.expected("a number", "Write it like 1200, 0.25 or 1e-6.");
  }

  boolean(): boolean | undefined {
    const value = isScalar(this.node) ? this.node.value : null;
    return typeof value === "boolean" ? value : this.expected("true or false", null);
  }

  choice<T extends string>(what: string, choices: readonly T[]): T | undefined {
    const text = this.text();
    if (text === undefined || choices.includes(text as T)) return text as T | undefined;
    if (!this.source.problems.isFull) {
      this.report(`There is no ${what} "${text}".`, suggest(text, choices));
    }
    return undefined;
  }

  items(): Field[] {
    if (!isSeq(this.node)) return this.expected("a list", 'Begin each item with "- ".') ?? [];
    return this.node.items.map((item) => new Field(this.source, this.key, spanOf(item), item));
  }

  /** The entries of a mapping whose keys are the author's own. */
  entries(): Field[] {
    if (!isMap(this.node)) return this.expected("a mapping", 'Write "key: value" lines.') ?? [];
    const fields = new Map<string, Field>();
    for (const { key, value } of this.node.items) {
      const field = new Field(this.source, isScalar(key) ? key.source : "", spanOf(key), value);
      if (!fields.has(field.key)) fields.set(field.key, field);
      else field.reportKey(`"${field.key}" is given twice.`, "Remove or rename one.");
    }
    return [...fields.values()];
  }

  /** The entries of a mapping with known keys. A lone value stands for the `shorthand` key. */
  record<Key extends string>(keys: readonly Key[], shorthand?: Key): Record<Key, Field> {
    const absent = (key: Key): Field => new Field(this.source, key, this.keySpan, null);
    const fields = Object.fromEntries(keys.map((key) => [key, absent(key)])) as Record<Key, Field>;
    if (shorthand && isScalar(this.node)) return { ...fields, [shorthand]: this };
    for (const field of this.entries()) {
      if (keys.includes(field.key as Key)) fields[field.key as Key] = field;
      else field.reportKey(`Unknown key "${field.key}".`, this.suggestKey(field, keys));
    }
    return fields;
  }

  private suggestKey(field: Field, keys: readonly string[]): string {
    const cutByComma = isMap(this.node) && this.node.flow && !field.isPresent;
    return cutByComma ? "Inside { }, quote any text that has a comma." : suggest(field.key, keys);
  }

  private expected(type: string, suggestion: string | null): undefined {
    if (this.node) this.report(`"${this.key}" must be ${type}.`, suggestion);
    return undefined;
  }

  private offsetOf(index: number): number {
    if (!isScalar(this.node)) return this.keySpan.start;
    const { start, end } = spanOf(this.node);
    const written = this.source.document.slice(start, end);
    let cursor = this.node.type?.startsWith("BLOCK") ? written.indexOf("\n") : 0;
    if (this.node.type?.startsWith("QUOTE")) cursor = 1;
    let found = cursor;
    for (const character of (this.text() ?? "")
      .slice(0, index + 1)
      .replace(/\s/g, "")
      .split("")) {
      const next = written.indexOf(character, cursor);
      if (next >= 0) [found, cursor] = [next, next + 1];
    }
    return start + found;
  }
}
