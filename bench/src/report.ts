import { sampleQuantiles } from "@cenario/model/statistics";

/** A line of the benchmark's table. `met` is absent where there is no target, or no figure. */
export interface Row {
  work: string;
  figure: string;
  target?: string;
  met?: boolean;
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function median(values: number[]): number {
  return sampleQuantiles(values, [0.5])[0];
}

export function number(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function milliseconds(seconds: number): string {
  return `${number(1000 * seconds)} ms`;
}

/** For the seconds that some work takes, and that ten times as much takes. */
export function tenfold(work: string, small: number, large: number): Row {
  const figure = `${milliseconds(small)} to ${milliseconds(large)}, ${number(large / small)} times`;
  return { work, figure, target: "at most 12 times", met: large / small <= 12 };
}

export function skipped(work: string, reason: string): Row {
  return { work, figure: `skipped: ${reason}` };
}

export function formatRow({ work, figure, target = "", met }: Row): string {
  return `| ${work} | ${figure} | ${target} | ${met === undefined ? "" : met ? "yes" : "**no**"} |`;
}

/** The median of each measure. They take turns, so that a slow moment falls on all alike. */
export async function mediansInTurn(
  rounds: number,
  measures: (() => number | Promise<number>)[],
): Promise<number[]> {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) samples[index].push(await measure());
  }
  return samples.map(median);
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
