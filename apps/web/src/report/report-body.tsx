import type { ReactNode } from "react";
import { Claims } from "#claims/claims.tsx";
import { DrawsOffer } from "#draw-jobs/on-demand.ts";
import { Pending } from "#fits/report/pending.tsx";
import { ReportFits } from "#fits/report/report-fits.tsx";
import { FitWarnings } from "#fits/warnings/fit-warnings.tsx";
import { Questions } from "#questions/questions.tsx";
import type { SearchParams } from "#site/route-props.ts";
import { Markdown } from "#ui/markdown.tsx";
import { Differences } from "./estimates/differences.tsx";
import { Spread } from "./estimates/spread.tsx";
import { Filters, Toolbar } from "./figure/controls.tsx";
import { Figure } from "./figure/figure.tsx";
import { TakeAway } from "./figure/take-away.tsx";
import { loadCharts } from "./load-charts.ts";
import type { Reading } from "./reading.ts";
import type { Report } from "./report.ts";
import { Assumptions } from "./sections/assumptions.tsx";
import { DataAndDownloads } from "./sections/data.tsx";
import { Models } from "./sections/models.tsx";
import { MoreCharts } from "./sections/more-charts.tsx";
import { Summary } from "./sections/summary.tsx";
import { Warnings } from "./sections/warnings.tsx";
import { readView, showsChoice, type View } from "./view.ts";

/** The author's charts other than the main one, on the reader's dates and scenarios. */
function otherViews({ charts }: Report, view: View): View[] {
  const main = charts.findIndex((choice) => showsChoice(view, choice));
  return charts
    .filter((_, index) => index !== main)
    .map(({ title, ...choice }) => ({ ...view, ...choice, table: false }));
}

/** All of a comparison's page under its heading, live or published. A section is one line here. */
export async function ReportBody(props: {
  reading: Reading;
  params: SearchParams;
}): Promise<ReactNode> {
  const { reading, params } = props;
  const { report, source, editableId } = reading;
  const view = readView(report, params);
  const [shown, ...others] = await loadCharts(source, [view, ...otherViews(report, view)], {
    sensitivityIn: report,
  });
  const main = { reading, shown };
  return (
    <>
      <Warnings reading={reading} />
      <FitWarnings scenarios={report.scenarios} locale={reading.locale} />
      {shown.needsJob && editableId && (
        <DrawsOffer comparisonId={editableId} views={[shown, ...others].map((each) => each.view)} />
      )}
      <Figure id="chart" {...main} above={<Toolbar {...main} />} below={<Filters {...main} />}>
        <TakeAway reading={reading} view={view} />
      </Figure>
      <Summary {...main} />
      {report.text && <Markdown>{report.text}</Markdown>}
      <Pending reading={reading} />
      <Claims reading={reading} />
      <Differences {...main} />
      <Spread {...main} />
      <MoreCharts reading={reading} charts={others} />
      <Questions reading={reading} />
      <ReportFits reading={reading} />
      <Assumptions reading={reading} />
      <Models reading={reading} />
      <DataAndDownloads reading={reading} />
    </>
  );
}
