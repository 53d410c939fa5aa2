import "server-only";
import type { Figure } from "@cenario/charts/standalone";
import { drawSweep } from "@cenario/charts/sweep";
import { renderPng, renderSvg } from "#chart/files/render.ts";
import type { Reading } from "#report/reading.ts";
import { captionsOf } from "./captions.ts";
import { drawingOf } from "./drawing.ts";
import { loadQuestions } from "./load-questions.ts";
import { sweepOf, type Question, type Sweep } from "./question.ts";
import { Wording } from "./wording.ts";

/** A file travels without its page, so it carries the answer, its caveats and its address. */
function figureOf(words: Wording, sweep: Sweep, { report, origin }: Reading): Figure {
  const { title, subtitle, caveats } = captionsOf(words);
  const isDecision = words.question.decision !== null;
  return {
    // A title is cut after two lines, and an answer must never be.
    title: isDecision ? words.t.sweepTitle(words.output, words.levers) : title,
    subtitle,
    sources: [...(isDecision ? [title] : []), ...caveats, report.title, origin + report.path],
    width: 880,
    draw: ({ width }) => drawSweep(drawingOf(words, sweep), { width, format: words.format }),
  };
}

/** Answers for `<report's path>/questions/<number>.svg` or `.png`, or for a draft if given one. */
export async function chartFile(
  name: string,
  reading?: Reading,
  draft?: Question,
): Promise<Response> {
  const [, number, extension] = /^(\d+)\.(svg|png)$/.exec(name) ?? [];
  const question =
    reading && number && (draft ?? (await loadQuestions(reading))[Number(number) - 1]);
  const sweep = question && sweepOf(question);
  if (!reading || !question || !sweep)
    return new Response("There is no such image.", { status: 404 });
  const figure = figureOf(new Wording(question, reading.locale), sweep, reading);
  const isSvg = extension === "svg";
  return new Response(await (isSvg ? renderSvg(figure) : renderPng(figure, 2)), {
    headers: {
      "content-type": isSvg ? "image/svg+xml" : "image/png",
      "content-disposition": `attachment; filename="question-${name}"`,
      // Always asked for again, so that a withdrawal takes effect at once.
      "cache-control": "private, no-cache",
    },
  });
}
