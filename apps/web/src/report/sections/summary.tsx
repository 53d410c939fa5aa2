import type { ReactNode } from "react";
import { Link } from "#ui/link.tsx";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { messages as estimateMessages } from "../estimates/messages.ts";
import { isUncertain } from "../estimates/wording.ts";
import { captionsOf } from "../figure/captions.ts";
import type { ShownChart } from "../load-charts.ts";
import { canPeak, isOver, isSampled } from "../peaks.ts";
import { ScoreTables } from "../projections/scores.tsx";
import type { Reading } from "../reading.ts";
import { addressOf } from "../view.ts";
import { BedsTable } from "./beds-table.tsx";
import { messages } from "./messages.ts";
import { ScenarioName } from "./scenario-name.tsx";
import { FinalCells, PeakCells } from "./summary-cells.tsx";

interface Props {
  reading: Reading;
  shown: ShownChart;
}

/** Where the view cannot show a true peak, says so and links to one that can. */
function PeakNote({ reading, shown }: Props): ReactNode {
  const { path, report, locale } = reading;
  const { view } = shown;
  const t = messages[locale].summary;
  const note = (text: string, link: string, change: Partial<typeof view>): ReactNode => (
    <p className="muted">
      {text}{" "}
      <Link className="screen-only" href={addressOf(path, report, { ...view, ...change })}>
        {link}
      </Link>
    </p>
  );
  if (!canPeak(shown)) return note(t.runningTotal, t.seeNew, { quantity: "NEW" });
  return isSampled(shown) && note(t.saturdays, t.seeDaily, { period: "DAY" });
}

export function Summary(props: Props): ReactNode {
  const { reading, shown } = props;
  const { report, locale } = reading;
  const t = messages[locale].summary;
  const curves = shown.chart.curves.filter(({ summary }) => summary);
  if (curves.length === 0) return null;
  const final = { heads: [t.final, t.difference], Cells: FinalCells };
  const peak = { heads: [t.peak, t.difference, t.peakDate], Cells: PeakCells };
  // A phone shows only the first columns.
  const both = isOver(shown) ? [peak, final] : [final, peak];
  const groups = canPeak(shown) ? both : [final];
  const columns = groups.flatMap(({ heads }) => heads);
  const { title } = captionsOf(shown, reading);
  const { per100k, ranges } = estimateMessages[locale];
  const subject = shown.chart.per100k ? `${title}, ${per100k}` : title;
  const lead = [t.lead(subject, report.scenarios[0]?.name ?? ""), isUncertain(shown) && ranges];
  return (
    <Section id="summary" title={t.title} lead={lead.filter(Boolean).join(" ")}>
      <Table label={t.title}>
        <thead>
          <tr>
            <th scope="col">{t.scenario}</th>
            {columns.map((column, index) => (
              <th key={index} scope="col" data-numeric>
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {curves.map((curve) => (
            <tr key={curve.scenario.position}>
              <th scope="row">
                <ScenarioName {...curve.scenario} />
              </th>
              {groups.map(({ Cells }, index) => (
                <Cells key={index} {...props} curve={curve} />
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
      <PeakNote {...props} />
      <BedsTable {...props} />
      <ScoreTables {...props} />
    </Section>
  );
}
