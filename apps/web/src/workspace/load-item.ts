import "server-only";
import type { Metadata } from "next";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { hasErrorCode } from "#graphql/errors.ts";
import { graphql } from "#graphql/graphql.ts";
import { tryQuery } from "#graphql/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { hrefOf, type ItemKind } from "./href-of.ts";
import { ItemStanding, type Item } from "./item.ts";
import { requireSession } from "./session.ts";

const LoadItem = graphql(
  `
    query LoadItem($id: ID!) {
      item(id: $id) {
        ...ItemStanding
      }
    }
  `,
  [ItemStanding],
);

/** An item of any kind. One that is missing or hidden gives the 404 page. */
export const loadItem = cache(async (id: string): Promise<Item> => {
  const { data, error } = await tryQuery(LoadItem, { id });
  if (error && !hasErrorCode(error, "BAD_USER_INPUT")) throw error;
  return data?.item ?? notFound();
});

/** A `generateMetadata` for a route with an item's `[id]`. */
export async function itemMetadata({ params }: RouteProps<"id">): Promise<Metadata> {
  const { name, description } = await loadItem((await params).id);
  return { title: name, description };
}

/** For a page that changes an item. Whoever may not is sent to sign in, or to the item's page. */
export async function loadEditable(id: string, kind: ItemKind, page: string): Promise<Item> {
  await requireSession(`${hrefOf({ kind, id })}/${page}`);
  const item = await loadItem(id);
  if (item.kind !== kind) notFound();
  return item.canEdit ? item : redirect(hrefOf(item));
}
