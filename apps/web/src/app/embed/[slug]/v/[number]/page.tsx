import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import styles from "#publication/embed.module.css";
import { loadPublication } from "#publication/load-publication.ts";
import { messages } from "#publication/messages.ts";
import { StandingNotice, WithdrawnPage } from "#publication/notices.tsx";
import { Toolbar } from "#report/figure/controls.tsx";
import { Figure } from "#report/figure/figure.tsx";
import { loadCharts } from "#report/load-charts.ts";
import { Warnings } from "#report/sections/warnings.tsx";
import { addressOf, readView } from "#report/view.ts";
import type { RouteProps } from "#site/route-props.ts";

export { publicationMetadata as generateMetadata } from "#publication/publication-page.tsx";

export default async function EmbedPage(props: RouteProps<"slug" | "number">): Promise<ReactNode> {
  const { slug, number } = await props.params;
  const { publication, reading: page } = (await loadPublication(slug, number)) ?? notFound();
  if (!page?.embedPath)
    return (
      <main>
        <WithdrawnPage publication={publication} />
      </main>
    );

  const reading = { ...page, path: page.embedPath };
  const { report, source, locale } = reading;
  const [shown] = await loadCharts(source, [readView(report, await props.searchParams)]);
  return (
    <main className={styles.embed}>
      <h1>{report.title}</h1>
      <StandingNotice publication={publication} target="_blank" />
      <Warnings reading={reading} />
      <Figure reading={reading} shown={shown} above={<Toolbar reading={reading} shown={shown} />}>
        <p className="muted">
          {publication.version?.authors} ·{" "}
          <a href={addressOf(report.path, report, shown.view)} target="_blank">
            {messages[locale].fullPage}
          </a>
        </p>
      </Figure>
    </main>
  );
}
