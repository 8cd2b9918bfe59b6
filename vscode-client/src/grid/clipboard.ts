/** A cell of Excel's clipboard text. It quotes only one with a line break or tab, so other quotes are the cell's own. */
const CELL = /"((?:[^"]|"")*)"(?=[\t\n]|$)|[^\t\n]*/y;

export function readBlock(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const rows: string[][] = [];
  let cells: string[] = [];
  for (let at = 0; at <= text.length; ) {
    CELL.lastIndex = at;
    const [whole = "", quoted] = CELL.exec(text) ?? [];
    cells.push(quoted !== undefined && /[\t\n]/.test(quoted) ? quoted.replaceAll('""', '"') : whole);
    at += whole.length;
    if (text[at++] !== "\t") {
      rows.push(cells);
      cells = [];
    }
  }
  return rows;
}

export function writeBlock(rows: string[][]): string {
  const written = (cell: string) => (/[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((cells) => cells.map(written).join("\t")).join("\r\n");
}
