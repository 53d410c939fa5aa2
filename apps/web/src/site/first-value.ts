import type { SearchParams } from "./route-props.ts";

/** A parameter can be repeated in any address, whether or not the page expects it. */
export function firstValue(params: SearchParams, name: string): string | undefined {
  return [params[name]].flat()[0] || undefined;
}
