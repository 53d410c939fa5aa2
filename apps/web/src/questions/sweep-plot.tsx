"use client";

import { cellNear, drawSweep, type Cell } from "@cenario/charts/sweep";
import { useMemo, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import chartStyles from "#chart/chart.module.css";
import { readingsAt, valuesAt } from "./cells.ts";
import { drawingOf } from "./drawing.ts";
import type { Sweep } from "./question.ts";
import styles from "./questions.module.css";
import type { Wording } from "./wording.ts";

interface Props {
  words: Wording;
  sweep: Sweep;
  width: number;
  onPick: (cell: Cell) => void;
}

const MOVES = new Map([
  ["ArrowLeft", { column: -1, row: 0 }],
  ["ArrowRight", { column: 1, row: 0 }],
  ["ArrowDown", { column: 0, row: -1 }],
  ["ArrowUp", { column: 0, row: 1 }],
  ["Home", { column: -Infinity, row: 0 }],
  ["End", { column: Infinity, row: 0 }],
]);

const clamp = (index: number, { length }: number[]): number =>
  Math.max(0, Math.min(length - 1, index));

/** A curve or a heat map, with a cursor for mouse, touch and keyboard. */
export function SweepPlot({ words, sweep, width, onPick }: Props): ReactNode {
  const drawn = useMemo(
    () => drawSweep(drawingOf(words, sweep), { width, format: words.format }),
    [words, sweep, width],
  );
  const { plot, columns, rows } = drawn;
  const [cursor, setCursor] = useState<Cell>({ column: 0, row: 0 });
  const [isShown, setShown] = useState(false);
  const cell = { column: clamp(cursor.column, columns), row: clamp(cursor.row, rows) };

  function moveTo(next: Cell): Cell {
    setCursor(next);
    setShown(true);
    return next;
  }

  function point({ clientX, clientY, currentTarget }: MouseEvent): Cell {
    const { left, top } = currentTarget.getBoundingClientRect();
    return moveTo(cellNear(drawn, plot.left + clientX - left, plot.top + clientY - top));
  }

  function press(event: KeyboardEvent): void {
    const move = MOVES.get(event.key);
    if (move) moveTo({ column: cell.column + move.column, row: cell.row + move.row });
    else if (event.key === "Enter" || event.key === " ") onPick(cell);
    else if (event.key === "Escape") setShown(false);
    else return;
    event.preventDefault();
  }

  const heading = words.settings(valuesAt(sweep, cell));
  const readings = readingsAt(words, sweep, cell);
  const [x = 0, y = 0] = [columns[cell.column], rows[cell.row]];
  const area = { width: plot.right - plot.left, height: plot.bottom - plot.top };
  const size = {
    width: rows.length > 1 ? area.width / columns.length : 1,
    height: area.height / rows.length,
  };
  const side = x > width / 2 ? { right: width - x + size.width } : { left: x + size.width + 8 };
  return (
    <div className={chartStyles.plot}>
      {drawn.chart}
      <div
        role="slider"
        tabIndex={0}
        aria-label={words.t.explore}
        aria-valuemin={0}
        aria-valuemax={columns.length * rows.length - 1}
        aria-valuenow={cell.row * columns.length + cell.column}
        aria-valuetext={[heading, ...readings].join(". ")}
        className={`${styles.surface} needs-script screen-only`}
        style={{ left: plot.left, top: plot.top, ...area }}
        onPointerMove={point}
        onPointerLeave={() => setShown(false)}
        onClick={(event) => onPick(point(event))}
        onFocus={() => setShown(true)}
        onBlur={() => setShown(false)}
        onKeyDown={press}
      />
      {isShown && (
        <>
          <div className={styles.cursor} style={{ left: x, top: y, ...size }} />
          <div aria-hidden className={chartStyles.tooltip} style={{ top: plot.top + 8, ...side }}>
            <strong>{heading}</strong>
            {readings.map((reading) => (
              <span key={reading}>{reading}</span>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
