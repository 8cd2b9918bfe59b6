import type { Cell, Change } from "../table/protocol";
import { textAt } from "./book";
import type { SheetView } from "./sheetView";

/** None if the cell has that text already. */
export function set({ sheet }: SheetView, cell: Cell, text: string): Change[] {
  return textAt(sheet, cell) === text ? [] : [{ kind: "set", sheet: sheet.name, ...cell, text }];
}

/** Gives each selected cell a text. */
export function fill(view: SheetView, textFor: (cell: Cell) => string): Change[] {
  const columns = view.selectedColumns;
  return view.selectedRows.flatMap((row) =>
    columns.flatMap((column) => set(view, { row, column }, textFor({ row, column }))),
  );
}

/** From the selection's first row, or from the row above if only one is selected. */
export function fillDown(view: SheetView): Change[] {
  const rows = view.selectedRows;
  const row = rows.length > 1 ? (rows[0] ?? 0) : view.step(view.active, -1, 0).row;
  return fill(view, ({ column }) => textAt(view.sheet, { row, column }));
}

/** One value fills the selection. A block goes into the rows that show, and on below the table's end. */
export function paste(view: SheetView, block: string[][]): Change[] {
  if (block.length === 1 && block[0]?.length === 1) {
    return fill(view, () => block[0]?.[0] ?? "");
  }
  const shown = view.rows.slice(view.rows.indexOf(view.selectedRows[0] ?? 0));
  const end = Math.max(view.sheet.rows.length, (shown.at(-1) ?? 0) + 1);
  const left = view.selectedColumns[0] ?? 0;
  return block.flatMap((cells, index) =>
    cells.flatMap((text, right) =>
      set(view, { row: shown[index] ?? end + index - shown.length, column: left + right }, text),
    ),
  );
}

/** As many as are selected. */
export function insertRows(view: SheetView, where: "above" | "below"): Change[] {
  const rows = view.selectedRows;
  const row = where === "above" ? (rows[0] ?? 0) : (rows.at(-1) ?? 0) + 1;
  return row < view.sheet.rows.length ? [{ kind: "insert", sheet: view.sheet.name, row, count: rows.length }] : [];
}

/** From the bottom up, so that no deletion moves the next. */
export function deleteRows(view: SheetView): Change[] {
  const runs: Extract<Change, { count: number }>[] = [];
  for (const row of view.selectedRows.filter((each) => each < view.sheet.rows.length).sort((a, b) => b - a)) {
    const last = runs.at(-1);
    if (last?.row === row + 1) {
      last.row--;
      last.count++;
    } else {
      runs.push({ kind: "delete", sheet: view.sheet.name, row, count: 1 });
    }
  }
  return runs;
}
