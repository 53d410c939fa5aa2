import type { Shares } from "@cenario/charts";
import type { ReactNode } from "react";
import { DensityPlot, SharesPlot } from "#chart/spread-plots.tsx";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import type { Reading } from "../reading.ts";
import styles from "../sections/sections.module.css";
import { addressOf } from "../view.ts";
import { messages } from "./messages.ts";
import { Method } from "./method.tsx";
import { PanelFigure, type SectionProps } from "./panel-figure.tsx";
import { densityPanel, sensitivityPanel } from "./panels.ts";
import { ScenarioTable } from "./scenario-table.tsx";
import { rangeOf } from "./wording.ts";

function Density(props: SectionProps): ReactNode {
  const { reading, shown } = props;
  const { locale, format } = reading;
  const panel = densityPanel(shown, reading);
  if (!panel) return null;
  const rows = (shown.chart.estimates?.curves ?? []).map(({ scenario, figures }) => {
    const { central, spread } = figures.final;
    const numbers = [central, spread?.mean, spread?.sd, spread?.median].map(format.number);
    return { scenario, cells: [...numbers, rangeOf(spread, format.number, reading)] };
  });
  const { columns, otherDate } = messages[locale].spread;
  return (
    <PanelFigure {...props} panel={panel}>
      {shown.view.table ? (
        <ScenarioTable {...{ reading, columns, rows }} label={panel.title} />
      ) : (
        <DensityPlot densities={panel.content} />
      )}
      <p className="muted screen-only">{otherDate}</p>
    </PanelFigure>
  );
}

function SharesTable({ shares, reading }: { shares: Shares; reading: Reading }): ReactNode {
  const { locale, format } = reading;
  return (
    <Table label={shares.description}>
      <thead>
        <tr>
          <th scope="col">{messages[locale].spread.parameter}</th>
          <th scope="col" data-numeric>
            {shares.partLabel}
          </th>
          <th scope="col" data-numeric>
            {shares.wholeLabel}
          </th>
        </tr>
      </thead>
      <tbody>
        {shares.bars.map(({ label, part, whole }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td data-numeric>{format.percent(part)}</td>
            <td data-numeric>{format.percent(whole)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Sensitivity(props: SectionProps): ReactNode {
  const { reading, shown } = props;
  const panel = sensitivityPanel(shown, reading);
  if (!panel) return null;
  return (
    <PanelFigure {...props} panel={panel}>
      {shown.view.table ? (
        <SharesTable shares={panel.content} reading={reading} />
      ) : (
        <SharesPlot shares={panel.content} />
      )}
    </PanelFigure>
  );
}

/** Why there are no sensitivity bars, or the way to get them. */
function NoSensitivity({ reading, shown }: SectionProps): ReactNode {
  const { report, path, locale } = reading;
  const {
    view,
    chart: { sensitivity },
    problem,
  } = shown;
  const t = messages[locale].spread;
  if (sensitivity) {
    const isFitAlone = sensitivity.correlated.length > 0 && sensitivity.figures.length === 0;
    return isFitAlone && <p className="muted">{t.fitAlone}</p>;
  }
  if (problem) return <p className="muted">{problem}</p>;
  if (!report.canRedraw) return null;
  // A plain link, since a prefetch would start the computation.
  const address = `${addressOf(path, report, { ...view, indices: true })}#uncertainty`;
  return (
    <p className="screen-only">
      <a href={address} rel="nofollow">
        {t.workOut}
      </a>
    </p>
  );
}

export function Spread(props: SectionProps): ReactNode {
  const { reading, shown } = props;
  const t = messages[reading.locale].spread;
  if (!shown.chart.estimates?.curves.some(({ draws }) => draws)) return null;
  return (
    <Section id="uncertainty" title={t.title} lead={t.lead}>
      <div className={styles.charts}>
        <Density {...props} />
        <Sensitivity {...props} />
      </div>
      <NoSensitivity {...props} />
      <Method {...props} />
    </Section>
  );
}
