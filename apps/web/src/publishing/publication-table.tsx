import type { ReactNode } from "react";
import { getMessages } from "#i18n/server.ts";
import { ButtonLink } from "#ui/button.tsx";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import { Table } from "#ui/table.tsx";
import { Moment } from "#workspace/moment.tsx";
import styles from "#workspace/workspace.module.css";
import { messages } from "./messages.ts";
import { manageHref, type Publication } from "./publication.ts";

export async function Standing({ listed, withdrawal }: Publication): Promise<ReactNode> {
  const t = await getMessages(messages);
  if (withdrawal !== null) return <Badge tone="danger">{t.withdrawn}</Badge>;
  return !listed && <Badge>{t.unlisted}</Badge>;
}

export async function PublicationTable({ rows }: { rows: Publication[] }): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Table label={t.pages}>
      <thead>
        <tr>
          <th scope="col">{t.page}</th>
          <th scope="col" colSpan={2}>
            {t.latest}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((publication) => {
          const { slug, version, canEdit } = publication;
          return (
            <tr key={slug}>
              <th scope="row" className={styles.itemName}>
                <Link href={`/p/${slug}`}>{version?.heading.title ?? slug}</Link>{" "}
                <Standing {...publication} />
                <small>{version?.authors}</small>
              </th>
              <td>
                {version && t.version(version.number)}
                <small>{version && <Moment at={version.publishedAt} />}</small>
              </td>
              <td data-numeric>
                {canEdit && (
                  <ButtonLink size="small" href={manageHref(publication)}>
                    {t.manage}
                  </ButtonLink>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
