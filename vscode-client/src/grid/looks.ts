import type { Cell, Severity } from "../table/protocol";
import { type Book, holds, textAt } from "./book";
import { GUTTER, type Look } from "./grid";
import type { SheetView } from "./sheetView";

/** How each cell of a sheet looks just now. */
export function looks(book: Book, view: SheetView, sought: string): (cell: Cell) => Look[] {
  const { sheet, active } = view;
  const [rows, columns] = [new Set(view.selectedRows), new Set(view.selectedColumns)];
  const marks = new Map(sheet.marks.map(({ row, column, kind }) => [`${row} ${column}`, kind]));
  const gravest = new Map<number, Severity>();
  for (const { row, severity } of book.problems.filter((each) => each.sheet === sheet.name)) {
    if (severity === "error" || (gravest.get(row) ?? "info") === "info") {
      gravest.set(row, severity);
    }
  }
  const of = ({ row, column }: Cell): (Look | false | undefined)[] => {
    if (column === GUTTER) {
      return [rows.has(row) && "selected", gravest.get(row)];
    }
    const text = textAt(sheet, { row, column });
    const isActive = row === active.row && column === active.column;
    return [
      isActive ? "active" : rows.has(row) && columns.has(column) && "selected",
      book.problemsAt({ sheet: sheet.name, row, column })[0]?.severity,
      holds(text, sought) && "match",
      row === sheet.header ? "heading" : row < sheet.header && "title",
      marks.get(`${row} ${column}`),
      text.trim() === "" && "empty",
    ];
  };
  // The grid asks about each look of a cell in turn.
  let last: { cell: Cell; its: Look[] } | undefined;
  return (cell) => {
    if (last?.cell.row !== cell.row || last.cell.column !== cell.column) {
      last = { cell, its: of(cell).flatMap((look) => look || []) };
    }
    return last.its;
  };
}
