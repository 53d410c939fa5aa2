import type { ReactNode } from "react";
import { Link } from "#ui/link.tsx";
import { Section } from "#ui/page.tsx";
import { Figure } from "../figure/figure.tsx";
import { messages as figureMessages } from "../figure/messages.ts";
import { TakeAway } from "../figure/take-away.tsx";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { addressOf } from "../view.ts";
import { messages } from "./messages.ts";
import styles from "./sections.module.css";

/** The author's other charts. Each can be brought up to the main figure and its controls. */
export function MoreCharts({
  reading,
  charts,
}: {
  reading: Reading;
  charts: ShownChart[];
}): ReactNode {
  const { report, path, locale } = reading;
  const t = figureMessages[locale];
  if (charts.length === 0) return null;
  return (
    <Section id="more-charts" title={messages[locale].moreCharts}>
      <div className={styles.charts}>
        {charts.map((shown, index) => (
          <Figure key={index} reading={reading} shown={shown} heading="h3">
            <p className={`${styles.links} screen-only`}>
              <Link href={`${addressOf(path, report, shown.view)}#chart`}>{t.explore}</Link>
              <Link href={`${addressOf(path, report, { ...shown.view, table: true })}#chart`}>
                {t.table}
              </Link>
            </p>
            <TakeAway reading={reading} view={shown.view} />
          </Figure>
        ))}
      </div>
    </Section>
  );
}
