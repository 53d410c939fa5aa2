"use client";

import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { useFormat, useMessages } from "#i18n/client.tsx";
import { JobBar } from "#jobs/job-bar.tsx";
import { hasEnded, JobStatusFields } from "#jobs/job.ts";
import { useLiveJob } from "#jobs/use-live-job.ts";
import { Link } from "#ui/link.tsx";
import { Badge, Notice } from "#ui/notice.tsx";
import { Stack } from "#ui/page.tsx";
import { hrefOf } from "#workspace/href-of.ts";
import styles from "./data.module.css";
import { messages } from "./messages.ts";
import { Warnings } from "./warnings.tsx";

const FollowImport = graphql(
  `
    subscription FollowImport($id: ID!) {
      jobProgress(id: $id) {
        ...JobStatus
        importResult {
          content
          name
          newRegions
          items {
            id
            name
            outcome
          }
          warnings {
            message
            rows
          }
        }
      }
    }
  `,
  [JobStatusFields],
);

export type ImportResult = NonNullable<
  ResultOf<typeof FollowImport>["jobProgress"]["importResult"]
>;

interface Props {
  jobId: string;
  label: string;
  /** Gets null if nothing was stored. */
  onEnd: (result: ImportResult | null) => void;
}

const ITEMS_SHOWN = 12;

/** The progress of an import or a pull, and then what it stored. */
export function Storing({ jobId, label, onEnd }: Props): ReactNode {
  const live = useLiveJob(FollowImport, jobId, (job) => hasEnded(job) && onEnd(job.importResult));
  const result = live.job?.importResult;
  return result ? <Stored result={result} /> : <JobBar id={jobId} label={label} live={live} />;
}

function Stored({
  result: { content, name, items, newRegions, warnings },
}: {
  result: ImportResult;
}): ReactNode {
  const t = useMessages(messages);
  const format = useFormat();
  const count = (wanted: string): string =>
    format.number(items.filter(({ outcome }) => outcome === wanted).length);
  const kind = content === "OBSERVATIONS" ? "DATASET" : "PROJECTION";
  return (
    <Stack>
      <Notice tone="success" title={name}>
        {t.stored(count("CREATED"), count("REVISED"), count("UNCHANGED"))}{" "}
        {newRegions > 0 && t.regionsMade(format.number(newRegions))}
      </Notice>
      <ul className={styles.list}>
        {items.slice(0, ITEMS_SHOWN).map(({ id, name, outcome }) => (
          <li key={id}>
            <Link href={hrefOf({ kind, id })}>{name}</Link> <Badge>{t.outcomes[outcome]}</Badge>
          </li>
        ))}
        {items.length > ITEMS_SHOWN && (
          <li>{t.andMore(format.number(items.length - ITEMS_SHOWN))}</li>
        )}
      </ul>
      <Warnings warnings={warnings} />
    </Stack>
  );
}
