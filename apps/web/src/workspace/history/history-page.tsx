import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { graphql } from "#graphql/graphql.ts";
import { getMessages } from "#i18n/server.ts";
import type { RouteProps } from "#site/route-props.ts";
import { Link } from "#ui/link.tsx";
import { Badge, EmptyState } from "#ui/notice.tsx";
import { Card, Page, PageHeader, Stack } from "#ui/page.tsx";
import { Pager } from "#ui/pager.tsx";
import { historyHref, hrefOf } from "../href-of.ts";
import { queryPage } from "../list-view.ts";
import { loadItem } from "../load-item.ts";
import { Moment } from "../moment.tsx";
import { requireSession } from "../session.ts";
import { ChangesTable } from "./changes-table.tsx";
import { messages } from "./messages.ts";
import { RestoreButton } from "./restore-button.tsx";

const History = graphql(`
  query History($id: ID!, $after: String) {
    item(id: $id) {
      revision
      history(first: 10, after: $after) {
        nodes {
          number
          action
          authorName
          createdAt
          changes {
            field
            before
            after
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

/** These change who sees an item or where, and leave no other content to bring back. */
const FLAG_ACTIONS = ["SHARED", "UNSHARED", "ARCHIVED", "UNARCHIVED"];

export async function HistoryPage(props: RouteProps<"id">): Promise<ReactNode> {
  const [{ id }, params] = await Promise.all([props.params, props.searchParams]);
  const path = historyHref({ id });
  await requireSession(path);
  const item = await loadItem(id);
  const { history, revision } =
    (await queryPage(History, { id }, { path, params })).item ?? notFound();
  const t = await getMessages(messages);
  return (
    <Page>
      <PageHeader
        eyebrow={<Link href={hrefOf(item)}>{item.name}</Link>}
        title={t.title}
        lead={t.lead}
      />
      <Stack>
        {history.nodes.length === 0 && <EmptyState title={t.teamOnly} />}
        {history.nodes.map(({ number, action, authorName, createdAt, changes }) => (
          <Card key={number}>
            <div>
              <h2 style={{ fontSize: "var(--text-l)" }}>
                {t.actions[action]} {authorName && t.by(authorName)}{" "}
                {number === revision && <Badge tone="success">{t.current}</Badge>}
              </h2>
              <p className="muted">
                {t.revision(number)} · <Moment at={createdAt} withTime />
              </p>
            </div>
            {!FLAG_ACTIONS.includes(action) && (
              <>
                <ChangesTable number={number} changes={changes} />
                {item.canEdit && number < revision && (
                  <RestoreButton
                    {...{ id, revision }}
                    toRevision={number}
                    label={t.restore(number)}
                    href={hrefOf(item)}
                  />
                )}
              </>
            )}
          </Card>
        ))}
        <Pager path={path} params={params} name="after" pageInfo={history.pageInfo} />
      </Stack>
    </Page>
  );
}
