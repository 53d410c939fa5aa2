export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** In pixels. A null `y` is a gap. */
export interface Point {
  x: number;
  y: number | null;
}

export interface Tick {
  position: number;
  label: string;
  /** A second line, such as the year. */
  note?: string;
}

/** To a tenth of a pixel, which keeps markup short and the same in every JavaScript engine. */
export function px(value: number): number {
  return Math.round(value * 10) / 10;
}
