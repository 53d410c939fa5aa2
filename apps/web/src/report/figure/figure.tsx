import type { ReactNode } from "react";
import { TimeSeriesPlot } from "#chart/time-series-plot.tsx";
import { TimeSeriesTable } from "#chart/time-series-table.tsx";
import { Link } from "#ui/link.tsx";
import { EmptyState, Notice } from "#ui/notice.tsx";
import type { ShownChart } from "../load-charts.ts";
import { UndrawnProjections } from "../projections/undrawn.tsx";
import type { Reading } from "../reading.ts";
import { addressOf, readView } from "../view.ts";
import { captionsOf } from "./captions.ts";
import styles from "./figure.module.css";
import { messages } from "./messages.ts";
import { timeSeriesOf } from "./time-series-of.ts";

interface Props {
  reading: Reading;
  shown: ShownChart;
  id?: string;
  heading?: "h2" | "h3";
  /** Controls for above the chart, and for under it. */
  above?: ReactNode;
  below?: ReactNode;
  children?: ReactNode;
}

function Drawing({ reading, shown }: Props): ReactNode {
  const { report, path, locale } = reading;
  const { view, chart } = shown;
  const t = messages[locale];
  if (chart.curves.every(({ dates }) => dates.length === 0)) {
    const everything = addressOf(path, report, {
      ...readView(report, { output: view.output }),
      period: "DAY",
    });
    return <EmptyState title={t.nothing} action={<Link href={everything}>{t.reset}</Link>} />;
  }
  const Display = view.table ? TimeSeriesTable : TimeSeriesPlot;
  return <Display series={timeSeriesOf(shown, reading)} weekly={view.period === "EPI_WEEK"} />;
}

/** A chart, or the table behind it, between its title and its sources. */
export function Figure(props: Props): ReactNode {
  const { reading, shown, id, heading: Heading = "h2", above, below, children } = props;
  const { title, subtitle, headline, finding, caveat, notices, sources } = captionsOf(
    shown,
    reading,
  );
  const lacksLater = reading.embedPath && shown.chart.laterObserved?.length === 0;
  return (
    <figure id={id} className={styles.figure}>
      <figcaption>
        <Heading>{title}</Heading>
        <p className="muted">{subtitle}</p>
      </figcaption>
      {headline && <p className={styles.headline}>{headline}</p>}
      {above}
      <Drawing reading={reading} shown={shown} />
      {(finding || caveat) && (
        <p className={styles.finding}>
          {finding} <strong>{caveat}</strong>
        </p>
      )}
      {notices.length > 0 && (
        <Notice tone="warning">
          {notices.map((notice, index) => (
            <p key={index}>{notice}</p>
          ))}
        </Notice>
      )}
      <UndrawnProjections reading={reading} shown={shown} />
      {below}
      {lacksLater && <p className="muted">{messages[reading.locale].noLater}</p>}
      <p className={styles.sources}>{sources}</p>
      {children}
    </figure>
  );
}
