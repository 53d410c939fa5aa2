import type { ReactNode } from "react";
import type { ResultOf } from "#graphql/graphql.ts";
import { getMessages } from "#i18n/server.ts";
import { JobBadge } from "#jobs/job-badge.tsx";
import { Link } from "#ui/link.tsx";
import { Table } from "#ui/table.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import { Moment } from "#workspace/moment.tsx";
import listStyles from "#workspace/workspace.module.css";
import type { FindFits } from "./find-fits.ts";
import { messages } from "./messages.ts";

type Fits = ResultOf<typeof FindFits>["fits"]["nodes"];

export async function FitTable({ fits }: { fits: Fits }): Promise<ReactNode> {
  const t = await getMessages(messages);
  return (
    <Table label={t.fits}>
      <thead>
        <tr>
          {[t.name, t.way, t.state].map((head) => (
            <th key={head} scope="col">
              {head}
            </th>
          ))}
          <th scope="col" className={listStyles.wideOnly}>
            {t.asked}
          </th>
        </tr>
      </thead>
      <tbody>
        {fits.map(({ id, name, way, datasets, job }) => (
          <tr key={id}>
            <th scope="row" className={listStyles.itemName}>
              <Link href={hrefOf({ kind: "FIT", id })}>{name}</Link>
              {datasets.length === 1 && <small>{datasets[0]?.name}</small>}
            </th>
            <td>{t.ways[way]}</td>
            <td>
              <JobBadge state={job.state} />
            </td>
            <td className={listStyles.wideOnly}>
              <Moment at={job.createdAt} withTime />
              <small>{job.authorName}</small>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
