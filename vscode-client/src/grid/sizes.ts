import type { Sheet } from "./book";

/** These match the style sheet. */
const LINE = 18;
const AROUND_ROW = 7;
const AROUND_CELL = 15;
const MOST_LINES = 6;
const NARROWEST = 48;
const WIDEST = 340;
const ROWS_TO_JUDGE_BY = 300;
const MOST_MEASURED = 20_000;

const canvas = document.createElement("canvas").getContext("2d");
const measured = new Map<string, number>();

/** Measured without drawing, since most rows are never drawn. */
export function widthOf(text: string): number {
  if (measured.size === 0 && canvas) {
    const { fontSize, fontFamily } = getComputedStyle(document.body);
    canvas.font = `${fontSize} ${fontFamily}`;
  }
  const width = measured.get(text) ?? canvas?.measureText(text).width ?? 0;
  if (measured.size < MOST_MEASURED) {
    measured.set(text, width);
  }
  return width;
}

/** Wide enough for the header's longest word and for nearly all values. Titles above the header do not count. */
export function columnWidth(sheet: Sheet, column: number): number {
  const body = sheet.rows.slice(sheet.header + 1);
  const step = Math.ceil(body.length / ROWS_TO_JUDGE_BY);
  const widths = body
    .flatMap((cells, index) => (index % step === 0 && cells[column]) || [])
    .map((text) => Math.max(...text.slice(0, 200).split("\n").map(widthOf)))
    .sort((a, b) => a - b);
  const longest = widths.at(-1) ?? 0;
  const usual = longest < WIDEST / 2 ? longest : (widths[Math.floor(widths.length * 0.9)] ?? 0);
  const heading = (sheet.rows[sheet.header]?.[column] ?? "").split(/\s+/).map((word) => widthOf(word) * 1.15);
  const wanted = Math.max(usual, Math.min(longest, WIDEST / 2), ...heading);
  return Math.ceil(Math.min(WIDEST, Math.max(NARROWEST, wanted + AROUND_CELL + 2)));
}

export function rowHeight(cells: readonly string[], widths: number[], mostLines = MOST_LINES, scale = 1): number {
  const lines = cells.map((text, column) => linesOf(text, ((widths[column] ?? NARROWEST) - AROUND_CELL) / scale));
  return Math.min(mostLines, Math.max(1, ...lines)) * LINE + AROUND_ROW;
}

function linesOf(text: string, room: number): number {
  let lines = 0;
  for (const paragraph of text.slice(0, 2000).split("\n")) {
    let used = 0;
    lines++;
    for (const word of paragraph.split(/(?<= )/)) {
      const width = widthOf(word.trimEnd());
      if (used > 0 && used + width > room) {
        lines++;
        used = 0;
      }
      lines += Math.max(0, Math.ceil(width / room) - 1);
      used += (width > room ? width % room : width) + widthOf(" ");
    }
  }
  return lines;
}
