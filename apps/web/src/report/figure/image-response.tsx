import "server-only";
import {
  drawDensities,
  drawShares,
  layOutTimeSeries,
  TimeSeriesChart,
  type TimeSeries,
} from "@cenario/charts";
import type { Figure } from "@cenario/charts/standalone";
import { renderPng, renderSvg } from "#chart/files/render.ts";
import {
  densityPanel,
  differencePanel,
  overflowPanel,
  sensitivityPanel,
  type Panel,
} from "../estimates/panels.ts";
import { loadCharts, type ShownChart } from "../load-charts.ts";
import type { Reading } from "../reading.ts";
import { addressOf, readView } from "../view.ts";
import { warningsOf } from "../wording.ts";
import { captionsOf } from "./captions.ts";
import { timeSeriesOf } from "./time-series-of.ts";

type FigureOf = (shown: ShownChart, reading: Reading) => Figure | null;
type Room = Parameters<typeof layOutTimeSeries>[1];

const WIDTH = 880;

function drawTimeSeries(series: TimeSeries, room: Room): ReturnType<Figure["draw"]> {
  const layout = layOutTimeSeries(series, room);
  return { chart: <TimeSeriesChart layout={layout} />, height: layout.height };
}

function drawing(series: TimeSeries, { format }: Reading): Figure["draw"] {
  return (room) => drawTimeSeries(series, { ...room, format });
}

/** A file travels without its page, so it carries the page's warnings and address. */
function smallPrint(shown: ShownChart, reading: Reading): string[] {
  const { report, origin } = reading;
  const { notices, sources } = captionsOf(shown, reading);
  const address = origin + addressOf(report.path, report, shown.view);
  return [...notices, ...warningsOf(reading), sources, report.title, address];
}

function download(shown: ShownChart, reading: Reading): Figure {
  const { title, subtitle, headline, caveat } = captionsOf(shown, reading);
  return {
    title,
    subtitle,
    sources: [headline, caveat, ...smallPrint(shown, reading)],
    width: WIDTH,
    draw: drawing(timeSeriesOf(shown, reading), reading),
  };
}

function panelDownload<Content>(
  panelOf: (shown: ShownChart, reading: Reading) => Panel<Content> | null,
  draw: (content: Content, room: Room) => ReturnType<Figure["draw"]>,
): FigureOf {
  return (shown, reading) => {
    const panel = panelOf(shown, reading);
    if (!panel) return null;
    const { title, subtitle, note = "", content } = panel;
    const sources = [note, ...smallPrint(shown, reading)];
    const { format } = reading;
    return {
      title,
      subtitle,
      sources,
      width: WIDTH,
      draw: (room) => draw(content, { ...room, format }),
    };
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
  figure: FigureOf;
  render: (figure: Figure) => Promise<BodyInit>;
}

const DOWNLOADS: [string, FigureOf][] = [
  ["chart", download],
  ["difference", panelDownload(differencePanel, drawTimeSeries)],
  ["overflow", panelDownload(overflowPanel, drawTimeSeries)],
  ["density", panelDownload(densityPanel, drawDensities)],
  ["sensitivity", panelDownload(sensitivityPanel, drawShares)],
];

const FILES = new Map<string, ImageFile>([
  ...DOWNLOADS.flatMap(([name, figure]): [string, ImageFile][] => [
    [`${name}.svg`, { type: "image/svg+xml", figure, render: renderSvg }],
    [`${name}.png`, { type: "image/png", figure, render: (drawn) => renderPng(drawn, 2) }],
  ]),
  [
    "preview.png",
    { type: "image/png", figure: preview, render: (figure) => renderPng(figure, 1.5) },
  ],
]);

const noSuchImage = (): Response => new Response("There is no such image.", { status: 404 });

/** Answers for `<report's path>/image/<name>`, in the view that the address gives. */
export async function imageResponse(
  request: Request,
  name: string,
  reading?: Reading,
): Promise<Response> {
  const file = FILES.get(name);
  if (!file || !reading) return noSuchImage();
  const search = new URL(request.url).searchParams;
  const params = Object.fromEntries([...search.keys()].map((key) => [key, search.getAll(key)]));
  const view = { ...readView(reading.report, params), table: false };
  const sensitivityIn = name.startsWith("sensitivity.") ? reading.report : undefined;
  const [shown] = await loadCharts(reading.source, [view], { sensitivityIn });
  const figure = file.figure(shown, reading);
  if (!figure) return noSuchImage();
  const stem = `${reading.report.path.split("/").slice(2).join("-")}-${view.output}`.replace(
    /[^\w-]/g,
    "_",
  );
  return new Response(await file.render(figure), {
    headers: {
      "content-type": file.type,
      "content-disposition": `${file.figure === preview ? "inline" : "attachment"}; filename="${stem}-${name}"`,
      // Always asked for again, so that a withdrawal takes effect at once.
      "cache-control": "private, no-cache",
    },
  });
}
