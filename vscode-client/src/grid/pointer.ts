import type { Cell } from "../table/protocol";
import type { Commands } from "./commands";
import { GUTTER, LETTERS } from "./grid";
import type { Table } from "./table";

const DWELL_MS = 500;

/** Selecting, editing and hovering with the mouse. */
export function listenToPointer(table: Table, commands: Commands): void {
  const { grid, tip, box } = table;
  let isDragging = false;
  let hovered = "";
  let timer: number | undefined;
  const isCell = (cell: Cell | undefined): cell is Cell => !!cell && cell.row !== LETTERS && cell.column !== GUTTER;

  grid.element.addEventListener("mousedown", (event) => {
    const cell = grid.cellAt(event.target);
    const { view } = table;
    clearTimeout(timer);
    if (!cell || !view) {
      return;
    }
    event.preventDefault();
    table.focus();
    const isSelected = view.selectedRows.includes(cell.row) && [GUTTER, ...view.selectedColumns].includes(cell.column);
    if (event.button === 0 || !isSelected) {
      select(table, cell, event.shiftKey);
    }
    isDragging = event.button === 0;
    if (isDragging && (event.ctrlKey || event.metaKey) && isCell(cell)) {
      commands.goToDefinition();
    }
  });
  grid.element.addEventListener("mousemove", (event) => {
    const cell = grid.cellAt(event.target);
    isDragging &&= event.buttons === 1;
    if (JSON.stringify(cell ?? "") === hovered) {
      return;
    }
    hovered = JSON.stringify(cell ?? "");
    clearTimeout(timer);
    tip.hide();
    if (cell && isDragging) {
      select(table, cell, true);
      grid.reveal(table.view?.step(cell, Math.sign(event.movementY), 0) ?? cell);
    } else if (isCell(cell)) {
      const place = { ...table.place, ...cell };
      timer = setTimeout(() => box.editing || box.menu.isOpen || commands.describe(place), DWELL_MS);
    }
  });
  grid.element.addEventListener("mouseleave", ({ relatedTarget }) => {
    clearTimeout(timer);
    if (relatedTarget !== tip.element) {
      hovered = "";
      tip.hide();
    }
  });
  document.addEventListener("keydown", () => clearTimeout(timer), { capture: true });
  tip.element.addEventListener("mouseleave", () => tip.hide());
  grid.element.addEventListener("dblclick", ({ target }) => isCell(grid.cellAt(target)) && table.beginEditing("kept"));
  document.addEventListener("contextmenu", (event) => {
    // The keyboard's menu key comes from the box.
    if (grid.cellAt(event.target) || (event.target === box.element && !box.editing)) {
      event.preventDefault();
      event.stopPropagation();
      commands.contextMenu();
    }
  });
}

/** A number selects its row, and a letter its column. */
function select(table: Table, { row, column }: Cell, extend: boolean): void {
  const { view } = table;
  if (view) {
    table.select({ row: row === LETTERS ? (view.rows[0] ?? 0) : row, column: Math.max(0, column) }, extend, false);
    const last = view.lastCell;
    const far = { row: row === LETTERS ? last.row : row, column: column === GUTTER ? last.column : column };
    table.select(far, true, false);
  }
}
