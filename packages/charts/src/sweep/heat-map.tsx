import { greatest, group, line } from "d3";
import type { ReactNode } from "react";
import { COLORS } from "../colors.ts";
import { px, type Box } from "../geometry.ts";
import { LeftAxis, leftAxisWidth } from "../marks/axes.tsx";
import { Canvas } from "../marks/canvas.tsx";
import { layOutLegend, Legend, type LegendEntry } from "../marks/legend.tsx";
import { Dots } from "../marks/shapes.tsx";
import { footOf, Tag, titleOf, TopTitle, type DrawnSweep, type Room } from "./frame.tsx";
import { leverScale } from "./lever-scale.ts";
import { SHADES_HEIGHT, shadesFor, ShadesLegend, type Shades } from "./shades.tsx";
import type { HeatMap } from "./sweep.ts";

// Cells keep their colours in every theme, so what lies on them does too.
const CONTOUR = { ink: "#10151c", halo: "#ffffff" };

/** Where cells meet: halfway between their centres, and at the plot's ends. */
function edgesOf(centres: number[], first: number, last: number): number[] {
  const between = centres.slice(1).map((centre, k) => px((centre + (centres[k] ?? 0)) / 2));
  return [first, ...between, last];
}

type Grid = Pick<DrawnSweep, "plot" | "columns" | "rows">;

function Cells({ map, shades, grid }: { map: HeatMap; shades: Shades; grid: Grid }): ReactNode {
  const xs = edgesOf(grid.columns, grid.plot.left, grid.plot.right);
  const ys = edgesOf(grid.rows, grid.plot.bottom, grid.plot.top);
  const cells = map.results.flatMap((results, row) =>
    results.map((result, column) => ({
      color: result === null ? COLORS.grid : shades.colorOf(result),
      outline: `M${xs[column]},${ys[row]}H${xs[column + 1]}V${ys[row + 1]}H${xs[column]}Z`,
    })),
  );
  // A path for each colour is a fraction of the markup of a rectangle for each cell.
  return [...group(cells, ({ color }) => color)].map(([color, alike]) => (
    <path
      key={color}
      d={alike.map(({ outline }) => outline).join("")}
      fill={color}
      shapeRendering="crispEdges"
    />
  ));
}

function Contour(props: { lines: [number, number][][]; label: string; plot: Box }): ReactNode {
  const { lines, label, plot } = props;
  const d = lines.map((points) => line()(points)).join("");
  const longest = greatest(lines, ({ length }) => length) ?? [];
  const middle = longest[Math.floor(longest.length / 2)];
  if (!middle) return null;
  return (
    <>
      <g fill="none" strokeLinejoin="round" strokeLinecap="round">
        <path d={d} stroke={CONTOUR.halo} strokeWidth={5} />
        <path d={d} stroke={CONTOUR.ink} strokeWidth={2} />
      </g>
      <Tag text={label} x={middle[0]} y={middle[1]} plot={plot} />
    </>
  );
}

function keysOf({ doubts, results, gapLabel }: HeatMap): LegendEntry[] {
  const doubt = { label: doubts.label, color: COLORS.ink, symbol: "ring" } as const;
  const gap = { label: gapLabel, color: COLORS.grid, symbol: "square" } as const;
  return [
    ...(doubts.cells.flat().includes(true) ? [doubt] : []),
    ...(results.flat().includes(null) ? [gap] : []),
  ];
}

export function drawHeatMap(map: HeatMap, room: Room): DrawnSweep {
  const { width, format } = room;
  const shades = shadesFor(
    map.results.flat().filter((result) => result !== null),
    map.shares,
  );
  const [title, yTitle] = [titleOf(map.label, width), titleOf(map.y.label, width)];
  const yTitleTop = title.height + SHADES_HEIGHT;
  const top = yTitleTop + yTitle.height;
  const bottom = top + Math.round(Math.min(420, Math.max(260, 0.55 * width)));
  const halfRow = (bottom - top) / map.y.values.length / 2;
  const y = leverScale(map.y, { range: [bottom - halfRow, top + halfRow], format, upright: true });
  const box = { left: leftAxisWidth(y.ticks), top, bottom };
  const { x, plot, ...foot } = footOf(map.x, box, room, 1 / map.x.values.length / 2);
  const grid = { plot, columns: map.x.values.map(x.position), rows: map.y.values.map(y.position) };
  const legend = layOutLegend(keysOf(map), width);
  const height = foot.height + legend.height;
  const doubted = grid.rows.flatMap((y, row) =>
    grid.columns.flatMap((x, column) => (map.doubts.cells[row]?.[column] ? { x, y } : [])),
  );
  const lines = map.contour.lines.map((points) =>
    points.map(([across = 0, up = 0]): [number, number] => [x.position(across), y.position(up)]),
  );
  const chart = (
    <Canvas width={width} height={height} description={map.description}>
      <TopTitle title={title} top={0} />
      <ShadesLegend
        shades={shades}
        top={title.height - 4}
        width={width}
        write={map.shares ? format.percent : format.compact}
      />
      <TopTitle title={yTitle} top={yTitleTop} />
      <LeftAxis plot={plot} ticks={y.ticks} />
      <Cells map={map} shades={shades} grid={grid} />
      <Dots points={doubted} color={COLORS.ink} size={4} hollow />
      <Contour lines={lines} label={map.contour.label} plot={plot} />
      {foot.axis}
      <g transform={`translate(0,${foot.height})`}>
        <Legend {...legend} />
      </g>
    </Canvas>
  );
  return { chart, height, ...grid };
}
