import { addDays } from "@cenario/model/calendar";
import { max, range as steps, ticks as roundValues } from "d3";
import type { Format } from "../format.ts";
import { px, type Tick } from "../geometry.ts";
import { linearMapping, logMapping } from "../scales/mapping.ts";
import { LINE_HEIGHT, textWidth } from "../text.ts";
import type { LeverAxis } from "./sweep.ts";

export interface LeverScale {
  position: (value: number) => number;
  ticks: Tick[];
}

interface Options {
  /** The pixels of the least value and of the greatest. */
  range: [number, number];
  format: Format;
  upright?: boolean;
}

const LABEL_GAP = 14;

/** Round values on a logarithmic scale, the finest first. */
export function logSteps(least: number, most: number): number[][] {
  const [low, high] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const within = (digits: number[], stride: number): number[] =>
    steps(Math.floor(low / stride) * stride, high + 1, stride)
      .flatMap((exponent) => digits.map((digit) => Number(`${digit}e${exponent}`)))
      .filter((value) => value >= least && value <= most);
  return [
    within([1, 2, 5], 1),
    within([1, 3], 1),
    ...[1, 2, 3, 10, 100].map((stride) => within([1], stride)),
  ];
}

function tickChoices({ values, scale, start }: LeverAxis): number[][] {
  const [least = 0, most = 1] = [values[0], values.at(-1)];
  if (scale === "log" && most >= 10 * least) return logSteps(least, most);
  return [10, 5, 3, 2].map((count) =>
    roundValues(least, most, count).filter((value) => !start || Number.isInteger(value)),
  );
}

/** It has the most ticks whose labels stay apart. */
export function leverScale(axis: LeverAxis, { range, format, upright }: Options): LeverScale {
  const { values, start } = axis;
  const ends = [values[0] ?? 0, values.at(-1) ?? 1] as const;
  const scale = axis.scale === "log" ? logMapping(ends, range) : linearMapping(ends, range);
  const position = (value: number): number => px(scale(value));
  const ticksAt = (chosen: readonly number[]): Tick[] =>
    chosen.map((value) => ({
      position: position(value),
      label: start ? format.date(addDays(start, value)) : format.precise(value),
    }));
  const fits = (ticks: Tick[]): boolean => {
    const size = upright ? LINE_HEIGHT : (max(ticks, ({ label }) => textWidth(label)) ?? 0);
    const gaps = ticks.slice(1).map((tick, k) => tick.position - (ticks[k]?.position ?? 0));
    return gaps.length > 0 && gaps.every((gap) => Math.abs(gap) >= size + LABEL_GAP);
  };
  return { position, ticks: tickChoices(axis).map(ticksAt).find(fits) ?? ticksAt(ends) };
}
