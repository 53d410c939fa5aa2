import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { Link } from "#ui/link.tsx";
import { Notice } from "#ui/notice.tsx";
import { Page, PageHeader } from "#ui/page.tsx";
import type { Publication } from "./load-publication.ts";
import { messages } from "./messages.ts";

export async function WithdrawnPage({
  publication,
}: {
  publication: Publication;
}): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Page width="narrow">
      <PageHeader title={t.withdrawn} lead={t.withdrawnBy(publication.team.name)} />
      <Notice tone="warning">{publication.withdrawal}</Notice>
    </Page>
  );
}

interface Props {
  publication: Publication;
  /** An embed's links must leave its frame. */
  target?: "_blank";
}

/** Tells a reader when the version before them no longer stands. */
export async function StandingNotice({ publication, target }: Props): Promise<ReactNode> {
  const t = await getMessages(messages);
  const { slug, withdrawal, version, latestVersion } = publication;
  if (withdrawal !== null)
    return (
      <Notice tone="danger" title={t.withdrawn}>
        {withdrawal} {t.teamOnly}
      </Notice>
    );
  if (version?.number === latestVersion) return null;
  return (
    <Notice tone="warning">
      {t.superseded}{" "}
      <Link href={`/p/${slug}`} target={target}>
        {t.readLatest(latestVersion)}
      </Link>
    </Notice>
  );
}
