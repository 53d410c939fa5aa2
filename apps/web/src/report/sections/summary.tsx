import type { ReactNode } from "react";
import { Link } from "#ui/link.tsx";
import { Section } from "#ui/page.tsx";
import { Table } from "#ui/table.tsx";
import { captionsOf } from "../figure/captions.ts";
import type { ShownChart } from "../load-charts.ts";
import { canPeak, endsRising, isSampled, peakDifferenceOf, peakStateOf } from "../peaks.ts";
import type { Reading } from "../reading.ts";
import type { Curve } from "../report.ts";
import { addressOf } from "../view.ts";
import { BedsTable } from "./beds-table.tsx";
import { messages } from "./messages.ts";
import { ScenarioName } from "./scenario-name.tsx";

interface Props {
  reading: Reading;
  shown: ShownChart;
}

type CellProps = Props & { curve: Curve };

function Cell({ note, children }: { note?: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <td data-numeric>
      {children}
      {note && <small>{note}</small>}
    </td>
  );
}

function DifferenceCell({
  reading,
  curve,
  of,
}: CellProps & { of?: NonNullable<Curve["difference"]>["final"] }): ReactNode {
  const { format, locale } = reading;
  if (curve.scenario.position === 0) return <Cell note={messages[locale].summary.baseline} />;
  return (
    <Cell note={of?.relative != null && format.percentDifference(of.relative)}>
      {format.difference(of?.absolute)}
    </Cell>
  );
}

function PeakCells(props: CellProps): ReactNode {
  const {
    reading: { format, locale },
    shown,
    curve,
  } = props;
  const t = messages[locale].summary;
  const { peak, peakDate = "" } = curve.summary ?? {};
  const difference = peakDifferenceOf(curve, shown);
  const later = difference?.peakDays != null && t.days(format.difference(difference.peakDays));
  const [value, date] = {
    reached: [
      { children: format.number(peak), note: endsRising(curve) && t.risingAgain },
      { children: format.date(peakDate), note: later },
    ],
    rising: [
      { children: t.notReached, note: t.stillRising },
      { children: t.orLater(format.date(peakDate)) },
    ],
    opening: [{ children: t.notShown, note: t.highestFirst }, { children: format.number(null) }],
  }[peakStateOf(curve)];
  return (
    <>
      <Cell {...value} />
      <DifferenceCell {...props} of={difference?.peak} />
      <Cell {...date} />
    </>
  );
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
  const { report, format, locale } = reading;
  const t = messages[locale].summary;
  const curves = shown.chart.curves.filter(({ summary }) => summary);
  if (curves.length === 0) return null;
  const columns = [
    t.final,
    t.difference,
    ...(canPeak(shown) ? [t.peak, t.difference, t.peakDate] : []),
  ];
  const { title } = captionsOf(shown, reading);
  return (
    <Section id="summary" title={t.title} lead={t.lead(title, report.scenarios[0]?.name ?? "")}>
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
              <Cell note={curve.summary && format.date(curve.summary.finalDate)}>
                {format.number(curve.summary?.final)}
              </Cell>
              <DifferenceCell {...props} curve={curve} of={curve.difference?.final} />
              {canPeak(shown) && <PeakCells {...props} curve={curve} />}
            </tr>
          ))}
        </tbody>
      </Table>
      <PeakNote {...props} />
      <BedsTable reading={reading} curves={curves} />
    </Section>
  );
}
