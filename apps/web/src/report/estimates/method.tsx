import type { ReactNode } from "react";
import type { Reading } from "../reading.ts";
import type { CurveEstimates } from "./fields.ts";
import { messages } from "./messages.ts";
import type { SectionProps } from "./panel-figure.tsx";
import { ScenarioTable } from "./scenario-table.tsx";
import { describeDraws, describeUncertain } from "./wording.ts";

type Draws = NonNullable<CurveEstimates["draws"]>;

function describeChaos({ chaos }: Draws, { locale, format }: Reading): string {
  if (!chaos) return "";
  const { method: t, range } = messages[locale];
  if (!chaos.handover) return t.checked(chaos.order ?? 0, format.percent(chaos.error));
  const places = chaos.poor.map(
    ({ output, from, to }) => `${output}, ${range(format.date(from), format.date(to))}`,
  );
  return t.handover(
    t.causes[chaos.handover] + (places.length > 0 ? ` (${places.join("; ")})` : ""),
  );
}

function DrawsCell({ draws, reading }: { draws: Draws; reading: Reading }): ReactNode {
  const t = messages[reading.locale].method;
  const { count, method, seed, failed } = draws;
  return (
    <>
      {describeDraws({ draws: count, method, seed }, reading)}
      <small>
        {failed.count > 0 ? t.someFailed(reading.format.number(failed.count)) : t.noneFailed}{" "}
        {describeChaos(draws, reading)}
      </small>
    </>
  );
}

export function Method({ reading, shown }: SectionProps): ReactNode {
  const t = messages[reading.locale].method;
  const rows = (shown.chart.estimates?.curves ?? []).flatMap(({ scenario, draws }) => {
    const uncertainty = reading.report.scenarios[scenario.position]?.uncertainty;
    if (!uncertainty || !draws) return [];
    const made = <DrawsCell draws={draws} reading={reading} />;
    return { scenario, cells: [describeUncertain(uncertainty, reading), made] };
  });
  return (
    <>
      <h3>{t.title}</h3>
      <ScenarioTable
        reading={reading}
        label={t.title}
        columns={[t.uncertain, t.draws]}
        rows={rows}
        prose
      />
    </>
  );
}
