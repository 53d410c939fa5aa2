import type { FitProgress } from "@cenario/model/fit";

interface Terminal {
  columns: number;
  write(text: string): unknown;
}

const BAR_WIDTH = 20;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1b[K";

/** One line of a terminal that is drawn over as a fit goes on. */
export class ProgressBar {
  readonly #terminal: Terminal;
  #drawnAt = -Infinity;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
  }

  show({ phase, share, evaluations, objective }: FitProgress): void {
    if (performance.now() - this.#drawnAt < REDRAW_MS) return;
    this.#drawnAt = performance.now();
    const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const best = objective === null ? "" : `, best ${objective.toPrecision(6)}`;
    const line = `${bar} ${Math.floor(100 * share)}% ${phase}, ${evaluations} runs${best}`;
    // A line that wraps can't be drawn over.
    this.#terminal.write(CLEAR_LINE + line.slice(0, (this.#terminal.columns || 80) - 1));
  }

  clear(): void {
    this.#terminal.write(CLEAR_LINE);
  }
}
