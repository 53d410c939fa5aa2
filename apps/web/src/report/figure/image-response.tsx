import "server-only";
import { layOutTimeSeries, TimeSeriesChart, type TimeSeries } from "@cenario/charts";
import type { Figure } from "@cenario/charts/standalone";
import { renderPng, renderSvg } from "#chart/files/render.ts";
import { loadCharts, type ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { addressOf, readView } from "../view.ts";
import { warningsOf } from "../wording.ts";
import { captionsOf } from "./captions.ts";
import { timeSeriesOf } from "./time-series-of.ts";

function drawing(series: TimeSeries, { format }: Reading): Figure["draw"] {
  return (room) => {
    const layout = layOutTimeSeries(series, { ...room, format });
    return { chart: <TimeSeriesChart layout={layout} />, height: layout.height };
  };
}

/** A file travels without its page, so it carries the page's warnings and address. */
function download(shown: ShownChart, reading: Reading): Figure {
  const { report, origin } = reading;
  const { title, subtitle, caveat, sources } = captionsOf(shown, reading);
  const address = origin + addressOf(report.path, report, shown.view);
  return {
    title,
    subtitle,
    sources: [caveat, ...warningsOf(reading), sources, report.title, address],
    width: 880,
    draw: drawing(timeSeriesOf(shown, reading), reading),
  };
}

/** 1200 by 630 at a zoom of 1.5, which is what sites that unfold links ask for. */
function preview(shown: ShownChart, reading: Reading): Figure {
  const { title, caveat } = captionsOf(shown, reading);
  return {
    title: reading.report.title,
    subtitle: title,
    sources: [caveat],
    width: 800,
    height: 420,
    draw: drawing({ ...timeSeriesOf(shown, reading), changes: [] }, reading),
  };
}

interface ImageFile {
  type: string;
  figure: (shown: ShownChart, reading: Reading) => Figure;
  render: (figure: Figure) => Promise<BodyInit>;
}

const FILES = new Map<string, ImageFile>([
  ["chart.svg", { type: "image/svg+xml", figure: download, render: renderSvg }],
  ["chart.png", { type: "image/png", figure: download, render: (figure) => renderPng(figure, 2) }],
  [
    "preview.png",
    { type: "image/png", figure: preview, render: (figure) => renderPng(figure, 1.5) },
  ],
]);

/** Answers for `<report's path>/image/<name>`, in the view that the address gives. */
export async function imageResponse(
  request: Request,
  name: string,
  reading?: Reading,
): Promise<Response> {
  const file = FILES.get(name);
  if (!file || !reading) return new Response("There is no such image.", { status: 404 });
  const search = new URL(request.url).searchParams;
  const params = Object.fromEntries([...search.keys()].map((key) => [key, search.getAll(key)]));
  const view = { ...readView(reading.report, params), table: false };
  const [shown] = await loadCharts(reading.source, [view]);
  const stem = `${reading.report.path.split("/").slice(2).join("-")}-${view.output}`.replace(
    /[^\w-]/g,
    "_",
  );
  return new Response(await file.render(file.figure(shown, reading)), {
    headers: {
      "content-type": file.type,
      "content-disposition": `${file.figure === download ? "attachment" : "inline"}; filename="${stem}-${name}"`,
      // Always asked for again, so that a withdrawal takes effect at once.
      "cache-control": "private, no-cache",
    },
  });
}
