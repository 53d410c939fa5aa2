import type { ComponentProps, ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { getTranslate } from "#translation/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Badge, Notice } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import { ItemActions } from "./actions/item-actions.tsx";
import { historyHref, hrefOf, LIST_PATHS, signInHref } from "./href-of.ts";
import { loadItem } from "./load-item.ts";
import { messages } from "./messages.ts";
import { Moment } from "./moment.tsx";
import { getSession } from "./session.ts";

interface Props extends ComponentProps<typeof Page> {
  id: string;
  /** The kind's own buttons, which go before the common ones. */
  actions?: ReactNode;
  /** In place of the item's name and description, such as their translation. */
  heading?: { title: string; description: string };
}

/**
 * The frame of an item's page: its name and standing, a link to its history, and rename, share,
 * archive, fork and delete. It loads all that itself. Each of those makes a new `revision`.
 */
export async function ItemPage({
  id,
  actions,
  heading,
  width,
  children,
}: Props): Promise<ReactNode> {
  const [item, session, t] = await Promise.all([loadItem(id), getSession(), getMessages(messages)]);
  const forkNote = item.forkNote && (await getTranslate())(item.forkNote);
  const isMember = session?.teams.some((team) => team.id === item.team.id);
  const eyebrow = (
    <>
      <Link href={LIST_PATHS[item.kind]}>{t.kinds[item.kind]}</Link> · {item.team.name}{" "}
      {item.visibility === "PUBLIC" ? (
        <Badge tone="info">{t.public}</Badge>
      ) : (
        <Badge>{t.private}</Badge>
      )}
    </>
  );
  const common = session ? (
    <ItemActions
      item={item}
      teams={session.teams.filter(({ canEdit }) => canEdit)}
      currentTeamId={session.team?.id}
    />
  ) : (
    <ButtonLink href={signInHref(hrefOf(item))}>{t.fork}</ButtonLink>
  );
  return (
    <Page width={width}>
      <PageHeader
        eyebrow={eyebrow}
        title={heading?.title ?? item.name}
        lead={heading?.description ?? item.description}
        actions={
          <>
            {actions}
            {common}
          </>
        }
      >
        <p className="muted">
          {t.changed} <Moment at={item.updatedAt} />
          {isMember && (
            <>
              {" · "}
              <Link href={historyHref(item)}>{t.history}</Link>
            </>
          )}
          {forkNote && ` · ${t.forkedFrom} `}
          {item.forkedFrom ? <Link href={hrefOf(item.forkedFrom)}>{forkNote}</Link> : forkNote}
        </p>
      </PageHeader>
      {item.archived && <Notice tone="warning">{t.isArchived}</Notice>}
      {children}
    </Page>
  );
}
