import type { Cell, Column } from "../cells/column.ts";
import { spellingKey } from "../headings/words.ts";
import type { ColumnOptions, TableOptions } from "../options.ts";

import { isMissing, isWithheld } from "../values/number-cell.ts";

const CELLS_SAMPLED = 2000;

/** Judges by the different cells that hold something. False of an empty column. */
export function mostCellsAre(column: Column, test: (cell: Cell) => unknown, share = 0.5): boolean {
  const cells = column.distinct
    .slice(0, CELLS_SAMPLED)
    .filter((cell) => !isMissing(cell) && !isWithheld(cell));
  return cells.length > 0 && cells.filter(test).length >= share * cells.length;
}

export function isEmpty(column: Column): boolean {
  return column.distinct.every(isMissing);
}

export function correctionFor(heading: string, options: TableOptions): ColumnOptions | undefined {
  const corrections = options.columns?.filter((one) => one.heading === heading) ?? [];
  return corrections.length > 0 ? corrections.reduce((a, b) => ({ ...a, ...b })) : undefined;
}

/** Numbers the different combinations of cells in `columns`, whatever their case and accents. */
export function combinationsOf(columns: Column[]): (index: number) => string {
  const codes = columns.map((column) => {
    const seen = new Map<string, number>();
    return column.converted((cell) => {
      const text = spellingKey(String(cell));
      if (!seen.has(text)) seen.set(text, seen.size);
      return seen.get(text) ?? 0;
    });
  });
  return (index) => codes.map((codeAt) => codeAt(index)).join();
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
