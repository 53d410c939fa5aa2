import type { ReactNode } from "react";
import { Link } from "#ui/link.tsx";
import type { ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { addressOf } from "../view.ts";
import type { Undrawn } from "./fields.ts";
import { messages } from "./messages.ts";

interface Props {
  reading: Reading;
  shown: ShownChart;
}

function ViewLink({ reading, shown, to }: Props & { to: NonNullable<Undrawn["view"]> }): ReactNode {
  const { path, report, locale } = reading;
  const t = messages[locale];
  const label = report.outputs.find(({ name }) => name === to.output)?.label ?? to.output;
  return (
    <Link href={addressOf(path, report, { ...shown.view, ...to })}>
      {t.seeUnder(to.quantity === "NEW" ? `${label}, ${t.newPer[to.period]}` : label)}
    </Link>
  );
}

/** Says why each projection that the chart lacks is not on it, and where it is. */
export function UndrawnProjections(props: Props): ReactNode {
  const t = messages[props.reading.locale];
  return props.shown.chart.undrawnProjections.map(({ projection, reason, view }, index) => (
    <p key={index} className="muted">
      {t.undrawn(projection.name)} {t.reasons[reason]} {view && <ViewLink {...props} to={view} />}
    </p>
  ));
}
