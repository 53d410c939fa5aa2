import { answerDraft } from "#questions/ask/load-draft.ts";
import { chartFile } from "#questions/chart-file.ts";
import { loadComparison } from "#report/load-comparison.ts";
import type { RouteProps } from "#site/route-props.ts";

type Context = Pick<RouteProps<"id" | "file">, "params">;

export async function GET(request: Request, { params }: Context): Promise<Response> {
  const { id, file } = await params;
  const reading = (await loadComparison(id))?.reading;
  const ask = new URL(request.url).searchParams.get("ask");
  if (!reading || !ask) return chartFile(file, reading);
  const { question, problem } = await answerDraft(id, ask);
  return question ? chartFile(file, reading, question) : new Response(problem, { status: 400 });
}
