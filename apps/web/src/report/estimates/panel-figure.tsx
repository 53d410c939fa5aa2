import type { TimeSeries } from "@cenario/charts";
import type { ReactNode } from "react";
import { TimeSeriesPlot } from "#chart/time-series-plot.tsx";
import { TimeSeriesTable } from "#chart/time-series-table.tsx";
import { ButtonLink } from "#ui/button.tsx";
import styles from "../figure/figure.module.css";
import { messages } from "../figure/messages.ts";
import { ImageLinks } from "../figure/take-away.tsx";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { addressOf } from "../view.ts";
import type { Panel } from "./panels.ts";

export interface SectionProps {
  reading: Reading;
  shown: ShownChart;
}

const PLOT_HEIGHT = 300;

/** Its children are the chart or its table, as the view has it. */
export function PanelFigure(
  props: SectionProps & { panel: Panel<unknown>; children: ReactNode },
): ReactNode {
  const {
    reading,
    shown: { view },
    panel,
    children,
  } = props;
  const t = messages[reading.locale];
  const id = `${panel.name}-chart`;
  const other = addressOf(reading.path, reading.report, { ...view, table: !view.table });
  return (
    <figure id={id} className={styles.figure}>
      <figcaption>
        <h3>{panel.title}</h3>
        <p className="muted">{panel.subtitle}</p>
      </figcaption>
      {children}
      {panel.note && <p className={styles.sources}>{panel.note}</p>}
      <div className={`${styles.takeAway} screen-only`}>
        <ButtonLink href={`${other}#${id}`} variant="quiet" size="small">
          {view.table ? t.chart : t.table}
        </ButtonLink>
        <ImageLinks reading={reading} view={view} name={panel.name} />
      </div>
    </figure>
  );
}

export function TimeSeriesPanel(props: SectionProps & { panel: Panel<TimeSeries> }): ReactNode {
  const {
    shown: { view },
    panel: { name, content },
  } = props;
  // Beds run out on a day, whatever period the main chart shows.
  const weekly = view.period === "EPI_WEEK" && name !== "overflow";
  return (
    <PanelFigure {...props}>
      {view.table ? (
        <TimeSeriesTable series={content} weekly={weekly} />
      ) : (
        <TimeSeriesPlot series={content} weekly={weekly} height={PLOT_HEIGHT} />
      )}
    </PanelFigure>
  );
}
