import { Sparkline } from "@cenario/charts";
import type { ReactNode } from "react";
import { graphql, type ResultOf } from "#graphql/graphql.ts";
import { getFormat, getMessages } from "#i18n/server.ts";
import { dayOf } from "#publication/citation.ts";
import { Link } from "#ui/link.tsx";
import { Badge } from "#ui/notice.tsx";
import styles from "./home.module.css";
import { messages } from "./messages.ts";

export const PublicationCard = graphql(`
  fragment PublicationCard on Publication {
    slug
    listed
    withdrawal
    version {
      authors
      publishedAt
      report(locale: $locale) {
        title
        description
        chart {
          curves {
            scenario {
              position
              name
            }
            dates
            values
          }
        }
      }
    }
  }
`);

export async function PublicationCards({
  publications,
}: {
  publications: ResultOf<typeof PublicationCard>[];
}): Promise<ReactNode> {
  const t = await getMessages(messages);
  const format = await getFormat();
  return (
    <ul className={styles.cards}>
      {publications.map(({ slug, listed, withdrawal, version }) => {
        if (!version) return null;
        const lines = version.report.chart.curves.map(({ scenario, dates, values }) => ({
          label: scenario.name,
          pen: scenario.position,
          dates,
          values,
        }));
        return (
          <li key={slug}>
            <Sparkline lines={lines} description={format.list(lines.map(({ label }) => label))} />
            <h3>
              <Link href={`/p/${slug}`}>{version.report.title}</Link>
            </h3>
            <p className={styles.description}>{version.report.description}</p>
            <p className="muted">
              {version.authors} · {format.date(dayOf(version))}{" "}
              {withdrawal === null ? (
                !listed && <Badge>{t.unlisted}</Badge>
              ) : (
                <Badge tone="danger">{t.withdrawn}</Badge>
              )}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
