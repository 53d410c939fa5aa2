import type { ReactNode } from "react";
import { getFormat, getMessages } from "#i18n/server.ts";
import { LinkTabs } from "#ui/link-tabs.tsx";
import { EmptyState } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { withParams } from "./href-of.ts";
import { ItemTable, type Column, type Listed } from "./item-table.tsx";
import { SCOPES, type ListView } from "./list-view.ts";
import { messages } from "./messages.ts";
import { NoMatch } from "./no-match.tsx";
import { SearchBox } from "./search-box.tsx";
import styles from "./workspace.module.css";

interface Props<Item> {
  label: string;
  view: ListView;
  page: {
    nodes: Item[];
    totalCount: number;
    pageInfo: { hasNextPage: boolean; endCursor: string | null };
  };
  columns?: Column<Item>[];
  /** An `EmptyState` for a team that has none yet. The list has its own for a search. */
  empty: ReactNode;
}

/**
 * A paged, searchable list of the team's items, the public ones and the archived ones.
 *
 *     const view = await readListView("/regions", await searchParams);
 *     const { regions } = await queryList(Regions, view); // nodes { ...ItemRow }
 *     <ItemList label={t.regions} view={view} page={regions} empty={<EmptyState … />} />
 */
export async function ItemList<Item extends Listed>(props: Props<Item>): Promise<ReactNode> {
  const { label, view, page, columns, empty } = props;
  const { path, params, team, scope, search } = view;
  const t = await getMessages(messages);
  const format = await getFormat();
  const tabs = SCOPES.map((each) => ({
    href: withParams(path, { scope: each, search }),
    label: t.scopes[each],
    current: each === scope,
  }));

  function nothing(): ReactNode {
    if (search) return <NoMatch search={search} />;
    return scope === "team" ? empty : <EmptyState title={t.noneIn[scope]} />;
  }

  return (
    <Stack>
      <div className={styles.toolbar}>
        {team && <LinkTabs label={t.show} look="segments" links={tabs} />}
        <SearchBox path={path} search={search} keep={{ scope }} />
      </div>
      {page.nodes.length > 0 ? (
        <ItemTable label={label} items={page.nodes} columns={columns} teamId={team?.id} />
      ) : (
        nothing()
      )}
      {page.totalCount > page.nodes.length && (
        <div className={styles.toolbar}>
          <Pager path={path} params={params} name="after" pageInfo={page.pageInfo} />
          <p className="muted">{t.inAll(format.number(page.totalCount))}</p>
        </div>
      )}
    </Stack>
  );
}
