import { loadPublication } from "#publication/load-publication.ts";
import { chartFile } from "#questions/chart-file.ts";
import type { RouteProps } from "#site/route-props.ts";

type Context = Pick<RouteProps<"slug" | "number" | "file">, "params">;

export async function GET(_: Request, { params }: Context): Promise<Response> {
  const { slug, number, file } = await params;
  return chartFile(file, (await loadPublication(slug, number))?.reading);
}
