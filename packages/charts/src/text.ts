export const FONT_SIZE = 13;
export const lineHeightOf = (size: number): number => Math.round(size * 1.25);
export const LINE_HEIGHT = lineHeightOf(FONT_SIZE);

// There is no DOM to measure with, so these are Inter's widths in ems, rounded up.
const WIDTHS: [RegExp, number][] = [
  [/[\s.,:;'!|ijlIí]/, 0.3],
  [/[()[\]/ftr]/, 0.41],
  [/[mwMW%@—…→]/, 1],
  [/[a-zà-ÿ]/, 0.61],
  [/[\d+−×≤]/, 0.67],
  [/[\0-\u2dff]/, 0.76],
];
const WIDEST = 1.1;

export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) {
    ems += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? WIDEST;
  }
  return ems * size;
}

/** The longest start of the text that fits, and at least one character. */
function fittingStart(text: string, width: number, size: number): string {
  let start = "";
  let used = 0;
  for (const character of text) {
    used += textWidth(character, size);
    if (start !== "" && used > width + 0.01) break;
    start += character;
  }
  return start;
}

interface Wrapping {
  size?: number;
  maxLines?: number;
}

/** Breaks at spaces where it can, and ends in an ellipsis if the lines run out. */
export function wrapText(text: string, width: number, wrapping: Wrapping = {}): string[] {
  const { size = FONT_SIZE, maxLines = 3 } = wrapping;
  const lines: string[] = [];
  let rest = text.trim().replace(/[ \t\r\n]+/g, " ");
  while (rest !== "") {
    const start = fittingStart(rest, width, size);
    if (start === rest) return [...lines, rest];
    if (lines.length + 1 >= maxLines) {
      return [...lines, `${fittingStart(rest, width - textWidth("…", size), size).trimEnd()}…`];
    }
    const space = rest.lastIndexOf(" ", start.length);
    const end = space > 0 ? space : start.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return lines;
}
