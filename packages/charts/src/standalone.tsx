import type { ReactNode } from "react";
import { COLORS } from "./colors.ts";
import { Canvas } from "./marks/canvas.tsx";
import { TextLines } from "./marks/text-lines.tsx";
import { lineHeightOf, wrapText } from "./text.ts";

export interface Figure {
  title: string;
  subtitle: string;
  /** Lines of small print: where the numbers come from, and where to find them. */
  sources: string[];
  width: number;
  /** The figure is at least this high, and as high as its chart likes without it. */
  height?: number;
  /** `@font-face` rules with the fonts inside, for machines that have none. */
  fontFaces?: string;
  draw: (room: { width: number; height?: number }) => { chart: ReactNode; height: number };
}

const MARGIN = 28;
const GAP = 8;
const SIZES = { title: 22, subtitle: 15, source: 12 };

function FigureSvg({
  title,
  subtitle,
  sources,
  width,
  height,
  fontFaces,
  draw,
}: Figure): ReactNode {
  const inner = width - 2 * MARGIN;
  const wrap = (text: string, size: number): string[] =>
    wrapText(text, inner, { size, maxLines: 2 });
  const titleLines = wrap(title, SIZES.title);
  const subtitleLines = wrap(subtitle, SIZES.subtitle);
  const sourceLines = sources.flatMap((source) =>
    wrapText(source, inner, { size: SIZES.source, maxLines: 8 }),
  );
  const subtitleTop = MARGIN + titleLines.length * lineHeightOf(SIZES.title) + GAP / 2;
  const chartTop = subtitleTop + subtitleLines.length * lineHeightOf(SIZES.subtitle) + 2 * GAP;
  const foot = GAP + sourceLines.length * lineHeightOf(SIZES.source) + MARGIN;
  const drawn = draw({ width: inner, height: height && height - chartTop - foot });
  const chartBottom = chartTop + drawn.height;
  return (
    <Canvas width={width} height={chartBottom + foot} description={title}>
      {fontFaces && <style>{fontFaces}</style>}
      <rect width="100%" height="100%" fill={COLORS.paper} />
      <TextLines
        lines={titleLines}
        x={MARGIN}
        top={MARGIN}
        size={SIZES.title}
        fill={COLORS.ink}
        fontWeight={600}
      />
      <TextLines lines={subtitleLines} x={MARGIN} top={subtitleTop} size={SIZES.subtitle} />
      <g transform={`translate(${MARGIN},${chartTop})`}>{drawn.chart}</g>
      <TextLines lines={sourceLines} x={MARGIN} top={chartBottom + GAP} size={SIZES.source} />
    </Canvas>
  );
}

// React escapes the quotes in text, so this matches attributes only.
const COLOR_PROPERTY = /="var\(--chart-\w+, (#\w+)\)"/g;
const NOT_IN_XML = /[^\t\n\r\x20-\u{d7ff}\u{e000}-\u{fffd}\u{10000}-\u{10ffff}]/gu;

/** An SVG file of a chart under its title, which needs no style sheet. */
export async function standaloneSvg(figure: Figure): Promise<string> {
  // Loaded here so that pages which only draw charts do not carry it.
  const { renderToStaticMarkup } = await import("react-dom/server");
  return renderToStaticMarkup(<FigureSvg {...figure} />)
    .replace(COLOR_PROPERTY, '="$1"')
    .replace(NOT_IN_XML, "");
}
