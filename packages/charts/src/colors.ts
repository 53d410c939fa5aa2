// A page recolours charts, as for a dark theme, by setting these properties. Files get the defaults.
export const COLORS = {
  paper: "var(--chart-paper, #ffffff)",
  ink: "var(--chart-ink, #1b2533)",
  muted: "var(--chart-muted, #566173)",
  grid: "var(--chart-grid, #dfe3e9)",
};

// Okabe and Ito's colour-blind-safe hues, darkened until they can be read as text on white.
const HUES = ["#0b66a8", "#c24e00", "#00805f", "#a8478a", "#8a6d00", "#43308f"];
const DASHES = [undefined, "7 4", "1 4", "9 4 1 4"];

export interface Pen {
  color: string;
  dash?: string;
}

/** The look of the nth series. When the colours run out, they return with dashes. */
export function penOf(index: number): Pen {
  const hue = index % HUES.length;
  return {
    color: `var(--chart-${hue + 1}, ${HUES[hue]})`,
    dash: DASHES[Math.floor(index / HUES.length) % DASHES.length],
  };
}
