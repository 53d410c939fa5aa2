import type { NamedBand } from "@cenario/charts";

export function bandOf(label: string, intervals: (number[] | null | undefined)[]): NamedBand[] {
  if (!intervals.some(Boolean)) return [];
  const end = (index: number): (number | null)[] => intervals.map((ends) => ends?.[index] ?? null);
  return [{ label, lower: end(0), upper: end(1) }];
}
