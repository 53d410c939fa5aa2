import { extent, min, range as steps, ticks as roundValues } from "d3";
import type { Format } from "../format.ts";
import { px, type Tick } from "../geometry.ts";
import { linearMapping, logMapping, roundEnds } from "./mapping.ts";

export type ScaleKind = "linear" | "log";

export interface ValueScale {
  position: (value: number) => number;
  ticks: Tick[];
  domain: [number, number];
}

interface Options {
  values: readonly number[];
  /** The pixels of the lowest value and of the highest. */
  range: [number, number];
  format: Format;
  kind?: ScaleKind;
  /** Whether a linear scale starts at zero, as one for counts should. */
  zero?: boolean;
  /** What one person amounts to, if the values count people. A log scale ends there. */
  onePerson?: number | null;
  tickSpacing?: number;
}

/** Full figures are easier to read, until they grow long. */
const COMPACT_FROM = 100_000;
/** How far down a log scale may reach when it has no person to end at. */
const DECADES = { ofFewPeople: 4, ofUnknownUnit: 9 };

function tickWriter(largest: number, format: Format): (value: number) => string {
  return (value) => (largest >= COMPACT_FROM ? format.compact(value) : format.precise(value));
}

function linearScale({ values, range, format, zero = true }: Options, count: number): ValueScale {
  const [least = 0, most = 0] = extent(zero ? [0, ...values] : values);
  // A solver's rounding error must not open a negative half of the axis.
  const low = least < 0 && least > -1e-6 * most ? 0 : least;
  const domain = roundEnds([low, most > low ? most : low + 1], count);
  const scale = linearMapping(domain, range);
  const write = tickWriter(Math.max(-domain[0], domain[1]), format);
  const position = (value: number): number => px(scale(value));
  const ticks = roundValues(...domain, count).map((value) => ({
    position: position(value),
    label: write(value),
  }));
  return { position, ticks, domain };
}

/** The exponent under which a solver's dwindling tail would take the room of what matters. */
function floorOf(most: number, onePerson: Options["onePerson"]): number {
  const top = Math.ceil(Math.log10(most));
  if (!onePerson) return top - DECADES.ofUnknownUnit;
  return most >= 100 * onePerson ? Math.floor(Math.log10(onePerson)) : top - DECADES.ofFewPeople;
}

/** Whatever is under the lowest tick, zero included, is drawn on it, and its label then says "≤". */
function logScale({ values, range, format, onePerson }: Options, count: number): ValueScale {
  const [least = 1, most = 1] = extent(values.filter((value) => value > 0));
  const top = Math.ceil(Math.log10(most));
  const floor = floorOf(most, onePerson);
  const bottom = Math.min(top - 1, Math.max(floor, Math.floor(Math.log10(least))));
  const power = (exponent: number, digit = 1): number => Number(`${digit}e${exponent}`);
  const ceiling = [2, 5].map((digit) => power(top - 1, digit)).find((value) => value >= most);
  const domain: [number, number] = [power(bottom), ceiling ?? power(top)];
  const scale = logMapping(domain, range);
  const position = (value: number): number => px(scale(Math.max(value, domain[0])));

  const digits = top - bottom <= 2 ? [1, 2, 5] : [1];
  const write = tickWriter(domain[1], format);
  const hasLower = (min(values) ?? 0) < domain[0];
  const ticks = steps(bottom, top + 1, Math.ceil((top - bottom) / (2 * count)))
    .flatMap((exponent) => digits.map((digit) => power(exponent, digit)))
    .filter((value) => value <= domain[1])
    .map((value, index) => ({
      position: position(value),
      label: (index === 0 && hasLower ? "≤ " : "") + write(value),
    }));
  return { position, ticks, domain };
}

/** A scale with round ends and labelled ticks. With nothing positive to show, log gives way. */
export function valueScale(options: Options): ValueScale {
  const { kind, range, tickSpacing = 64 } = options;
  const values = options.values.filter(Number.isFinite);
  const count = Math.max(2, Math.round(Math.abs(range[1] - range[0]) / tickSpacing));
  const isLog = kind === "log" && values.some((value) => value > 0);
  return (isLog ? logScale : linearScale)({ ...options, values }, count);
}
