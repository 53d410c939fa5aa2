import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { getMessages } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf } from "./href-of.ts";
import { messages } from "./messages.ts";
import { Moment } from "./moment.tsx";
import { getSession } from "./session.ts";
import styles from "./workspace.module.css";

/** What a list needs of each item. Select more beside it for your own columns. */
export const ItemRow = graphql(`
  fragment ItemRow on Item {
    id
    kind
    name
    description
    visibility
    archived
    updatedAt
    team {
      id
      name
    }
  }
`);

export type Listed = ResultOf<typeof ItemRow>;

/** A column between an item's name and its date. */
export interface Column<Item> {
  title: string;
  numeric?: boolean;
  /** Left out on a phone. */
  wideOnly?: boolean;
  cell: (item: Item) => ReactNode;
}

interface Props<Item> {
  label: string;
  items: Item[];
  columns?: Column<Item>[];
  /** Items of any other team show whose they are. */
  teamId?: string;
}

/** Items with links to their pages. For a whole list, with search and pages, use `ItemList`. */
export async function ItemTable<Item extends Listed>(props: Props<Item>): Promise<ReactNode> {
  const { label, items, columns = [], teamId } = props;
  const t = await getMessages(messages);
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th scope="col">{t.name}</th>
          {columns.map(({ title, numeric, wideOnly }) => (
            <th
              key={title}
              scope="col"
              data-numeric={numeric}
              className={wideOnly ? styles.wideOnly : undefined}
            >
              {title}
            </th>
          ))}
          <th scope="col" data-numeric className={styles.wideOnly}>
            {t.changed}
          </th>
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={item.id}>
            <th scope="row" className={styles.itemName}>
              <Link href={hrefOf(item)}>{item.name}</Link>{" "}
              {item.team.id !== teamId ? (
                <Badge>{item.team.name}</Badge>
              ) : (
                item.visibility === "PUBLIC" && <Badge tone="info">{t.public}</Badge>
              )}{" "}
              {item.archived && <Badge tone="warning">{t.archived}</Badge>}
              <small>{item.description}</small>
            </th>
            {columns.map(({ title, numeric, wideOnly, cell }) => (
              <td
                key={title}
                data-numeric={numeric}
                className={wideOnly ? styles.wideOnly : undefined}
              >
                {cell(item)}
              </td>
            ))}
            <td data-numeric className={styles.wideOnly}>
              <Moment at={item.updatedAt} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

/** An `ItemTable` for items of several kinds. */
export async function MixedItemTable(props: {
  label: string;
  items: Listed[];
}): Promise<ReactNode> {
  const [t, session] = await Promise.all([getMessages(messages), getSession()]);
  const columns = [{ title: t.kindHeading, cell: ({ kind }: Listed) => t.kind[kind] }];
  return <ItemTable {...props} columns={columns} teamId={session?.team?.id} />;
}
