import { loadPublication } from "#publication/load-publication.ts";
import { imageResponse } from "#report/figure/image-response.tsx";
import type { RouteProps } from "#site/route-props.ts";

type Context = Pick<RouteProps<"slug" | "number" | "file">, "params">;

export async function GET(request: Request, { params }: Context): Promise<Response> {
  const { slug, number, file } = await params;
  const published = await loadPublication(slug, number);
  if (published && !published.reading)
    return new Response("This page was withdrawn.", { status: 410 });
  return imageResponse(request, file, published?.reading);
}
