/** A node of a grid, as its column and row. */
export type Node = [column: number, row: number];

/** Two neighbouring nodes, of which only the first is within the limit. */
export type Edge = [within: Node, over: Node];

/** By row, then by column. Null where it isn't known. */
export type Verdicts = (boolean | null)[][];

function crossed(within: Verdicts, one: Node, other: Node): Edge[] {
  const [here, there] = [one, other].map(([column, row]) => within[row]?.[column] ?? null);
  if (here === null || there === null || here === there) return [];
  return [here ? [one, other] : [other, one]];
}

function nodesOf(within: Verdicts): Node[] {
  return within.flatMap((cells, row) => cells.map((_, column): Node => [column, row]));
}

/** For a grid of one row, where the limit is crossed at points and not along lines. */
export function crossingsAlong(within: Verdicts): Edge[][] {
  const edges = nodesOf(within).flatMap(([column, row]) =>
    crossed(within, [column, row], [column + 1, row]),
  );
  return edges.map((edge) => [edge]);
}

/** Marching squares. At a saddle the corners within the limit are kept apart, to be safe. */
function segmentsIn(within: Verdicts, [column, row]: Node): Edge[][] {
  const corners: Node[] = [
    [column, row],
    [column + 1, row],
    [column + 1, row + 1],
    [column, row + 1],
  ];
  if (corners.some(([x, y]) => (within[y]?.[x] ?? null) === null)) return [];
  const edges = corners.flatMap((corner, k) => crossed(within, corner, corners[(k + 1) % 4]));
  if (edges.length < 4) return edges.length === 0 ? [] : [edges];
  const safe = corners.filter(([x, y]) => within[y][x]);
  return safe.map((corner) => edges.filter(([inside]) => inside === corner));
}

/** The lines that part the nodes within the limit from the rest, as the edges that each crosses. */
export function contourLines(within: Verdicts): Edge[][] {
  const segments = nodesOf(within).flatMap((node) => segmentsIn(within, node));
  const isSame = (one: Edge, other: Edge): boolean => String(one) === String(other);
  const extend = (line: Edge[]): Edge[] => {
    for (;;) {
      const end = line[line.length - 1];
      const next = segments.findIndex((segment) => segment.some((edge) => isSame(edge, end)));
      if (next < 0) return line;
      line.push(...segments.splice(next, 1)[0].filter((edge) => !isSame(edge, end)));
    }
  };
  const lines: Edge[][] = [];
  for (let first = segments.shift(); first; first = segments.shift()) {
    lines.push(extend(extend(first).reverse()));
  }
  return lines;
}
