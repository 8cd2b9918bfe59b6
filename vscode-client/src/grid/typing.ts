import { textAt } from "./book";
import { readBlock, writeBlock } from "./clipboard";
import type { Commands } from "./commands";
import { paste } from "./edits";
import type { Table } from "./table";

/** What reaches the cell's box other than by a command's key: text, the clipboard, and the focus. */
export function listenToTyping(table: Table, commands: Commands): void {
  const { box } = table;
  box.element.addEventListener("input", () => {
    if (!box.editing) {
      table.beginEditing("typed");
    }
    box.typed();
  });
  // Whatever the user turns to next, such as closing the tab, must find the edit made.
  box.element.addEventListener("blur", () => box.commit());
  window.addEventListener("focus", () => document.activeElement === document.body && table.focus());
  const onSelection = (type: "copy" | "cut" | "paste", run: (data: DataTransfer) => void) =>
    document.addEventListener(type, (event) => {
      if (document.activeElement === box.element && !box.editing && event.clipboardData) {
        event.preventDefault();
        run(event.clipboardData);
      }
    });
  const copy = (data: DataTransfer) => {
    const { view } = table;
    if (view) {
      const columns = view.selectedColumns;
      const block = view.selectedRows.map((row) => columns.map((column) => textAt(view.sheet, { row, column })));
      data.setData("text/plain", writeBlock(block));
    }
  };
  onSelection("copy", copy);
  onSelection("cut", (data) => {
    copy(data);
    commands.clear();
  });
  onSelection("paste", (data) => {
    if (table.view && data.types.includes("text/plain")) {
      table.edit(paste(table.view, readBlock(data.getData("text/plain"))));
    }
  });
}
