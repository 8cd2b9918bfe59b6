import type { Cell } from "./protocol";

export function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** Such as C7. */
export function address({ row, column }: Cell): string {
  return columnName(column) + (row + 1);
}

export function cellOf(text: string): Cell | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(text.trim().toUpperCase()) ?? [];
  return letters
    ? { row: Number(digits) - 1, column: [...letters].reduce((sum, each) => sum * 26 + each.charCodeAt(0) - 64, 0) - 1 }
    : undefined;
}
