import { imageResponse } from "#report/figure/image-response.tsx";
import { loadComparison } from "#report/load-comparison.ts";
import type { RouteProps } from "#site/route-props.ts";

type Context = Pick<RouteProps<"id" | "file">, "params">;

export async function GET(request: Request, { params }: Context): Promise<Response> {
  const { id, file } = await params;
  return imageResponse(request, file, (await loadComparison(id))?.reading);
}
