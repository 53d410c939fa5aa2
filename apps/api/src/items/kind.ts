import type { Db, ItemKind, Row } from "@cenario/db";
import type { z } from "zod";
import type { Context } from "../context.ts";

/** An item with its kind's own fields. */
export type Stored<Content> = Row.Item & Content;

/** What one kind of item must say of itself. Saving, history, sharing and forking follow from it. */
export interface Kind<Content extends object = object> {
  id: ItemKind;
  /** Its own fields, as the API takes them and history keeps them. */
  content: z.ZodType<Content>;
  /** The fields that hold another item's id, or a list of them. */
  references: Record<string, ItemKind>;
  /** Rows that `content` can read. */
  read(db: Db, ids: string[]): Promise<{ id: string }[]>;
  write(db: Db, id: string, content: Content): Promise<unknown>;
  /** Throws unless the content makes sense beside what it refers to, which is known to exist. */
  check?(context: Context, content: Content, id: string): Promise<unknown>;
  /** Gives a fork the rows that hang off its source, such as versions. */
  copyVersions?(db: Db, fromId: string, toId: string): Promise<unknown>;
}

export interface Reference {
  field: string;
  kind: ItemKind;
  id: string;
}

export function referencesOf({ references }: Kind, content: object): Reference[] {
  return Object.entries(references).flatMap(([field, kind]) => {
    const value = (content as Record<string, string | string[] | undefined>)[field];
    if (!Array.isArray(value)) return value === undefined ? [] : [{ field, kind, id: value }];
    return value.map((id, index) => ({ field: `${field}[${index}]`, kind, id }));
  });
}

/** The content with each reference replaced by its entry in `targets`, where it has one. */
export function redirect(
  { references }: Kind,
  content: object,
  targets: ReadonlyMap<string, string>,
): object {
  const target = (id: string): string => targets.get(id) ?? id;
  const fields = Object.entries(content as Record<string, string | string[]>).map(
    ([field, value]) => {
      if (!(field in references)) return [field, value];
      return [field, Array.isArray(value) ? value.map(target) : target(value)];
    },
  );
  return Object.fromEntries(fields) as object;
}

export function nounOf(kind: string): string {
  return kind.toLowerCase().replace("_", " ");
}
