import type { Action } from "../table/messages";
import type { Change } from "../table/protocol";
import { textAt } from "./book";
import { deleteRows, fill, fillDown, insertRows } from "./edits";
import type { Entry } from "./menu";
import type { SheetView } from "./sheetView";
import type { Table } from "./table";

/** What the keys, the buttons and the context menu do. */
export class Commands {
  constructor(private readonly table: Table) {}

  act(action: Action): void {
    this.table.box.commit();
    this.table.followsChange = action === "undo" || action === "redo";
    this.table.host.tell({ type: "act", action });
  }

  private edit(changes: (view: SheetView) => Change[]): void {
    this.table.box.commit();
    if (this.table.view) {
      this.table.edit(changes(this.table.view));
    }
  }

  clear(): void {
    this.edit((view) => fill(view, () => ""));
  }

  fillDown(): void {
    this.edit(fillDown);
  }

  /** Ctrl+Enter: what is being typed goes into every selected cell. */
  fillTyped(): void {
    const text = this.table.box.element.value;
    this.table.box.cancel();
    this.edit((view) => fill(view, () => text));
  }

  insertRows(where: "above" | "below"): void {
    const { table } = this;
    const rows = table.view?.selectedRows ?? [];
    this.edit((view) => insertRows(view, where));
    table.view?.select({ ...table.place, row: where === "above" ? (rows[0] ?? 0) : (rows.at(-1) ?? 0) + 1 });
    table.arrange();
  }

  deleteRows(): void {
    const { table } = this;
    const row = table.view?.selectedRows[0] ?? 0;
    this.edit(deleteRows);
    table.view?.select({ row, column: table.place.column });
    table.arrange();
  }

  nextProblem(step: 1 | -1): void {
    const next = this.table.book.problemAfter(this.table.place, step);
    if (next) {
      this.table.goTo(next);
    } else {
      this.table.say("This file has no problems.");
    }
  }

  nextMatch(step: 1 | -1): void {
    const next = this.table.book.matchAfter(this.table.place, this.table.search.text, step);
    if (next) {
      this.table.goTo(next);
    }
  }

  nextSheet(step: 1 | -1): void {
    const { sheets } = this.table.book;
    const next = sheets[sheets.findIndex(({ name }) => name === this.table.place.sheet) + step];
    if (next) {
      this.table.showSheet(next.name);
    }
  }

  toggle(filter: "filters" | "onlyProblems"): void {
    this.table.box.commit();
    this.table.search[filter] = !this.table.search[filter];
    this.table.refilter();
  }

  /** Again on the same column, it takes the filter off. */
  filterByValue(column = this.table.place.column): void {
    const { view } = this.table;
    if (view && !view.values.delete(column)) {
      view.values.set(column, textAt(view.sheet, view.active).trim());
    }
    this.table.refilter();
  }

  goToDefinition(): void {
    this.table.box.commit();
    this.table.host.tell({ type: "definition", place: this.table.place });
  }

  rename(): void {
    const { view, place, host } = this.table;
    if (view) {
      host.tell({ type: "rename", place, text: textAt(view.sheet, place).trim() });
    }
  }

  describe(place = this.table.place): void {
    const { grid, tip, book, host } = this.table;
    const anchor = grid.boxOf(place);
    if (anchor) {
      void tip.show(anchor, book.problemsAt(place), host.ask("description", place));
    }
  }

  async quickFix(): Promise<void> {
    const { table } = this;
    table.box.commit();
    const { place, host } = table;
    const titles = (await host.ask("fixes", place)) ?? [];
    const rules = [...new Set(table.book.problemsAt(place).map(({ rule }) => rule))];
    if (JSON.stringify(place) !== JSON.stringify(table.place) || table.box.editing) {
      return;
    }
    if (titles.length + rules.length === 0) {
      table.say("This cell has nothing to fix.");
    }
    this.list([
      ...titles.map((title) => ({ label: title, run: () => host.tell({ type: "fix", place, title }) })),
      ...rules.map((rule) => ({ label: `Read about ${rule}`, run: () => host.tell({ type: "explain", rule }) })),
    ]);
  }

  contextMenu(): void {
    const filter = this.table.view?.values.has(this.table.place.column) ? "Clear This Filter" : "Filter by This Value";
    this.list([
      { label: "Quick Fix…", detail: "Ctrl+.", run: () => this.quickFix() },
      { label: "Go to Definition", detail: "F12", run: () => this.goToDefinition() },
      { label: "Rename This ID…", detail: "Shift+F2", run: () => this.rename() },
      { label: "Pick from List…", detail: "Alt+Down", run: () => this.table.beginEditing("listed") },
      { label: filter, detail: "Ctrl+Shift+L", run: () => this.filterByValue() },
      { label: "Cut", detail: "Ctrl+X", run: () => document.execCommand("cut") },
      { label: "Copy", detail: "Ctrl+C", run: () => document.execCommand("copy") },
      { label: "Paste", detail: "Ctrl+V", run: () => this.paste() },
      { label: "Insert Row Above", detail: "Ctrl++", run: () => this.insertRows("above") },
      { label: "Insert Row Below", detail: "Ctrl+Enter", run: () => this.insertRows("below") },
      { label: "Delete Row", detail: "Ctrl+-", run: () => this.deleteRows() },
    ]);
  }

  private paste(): void {
    if (!document.execCommand("paste")) {
      this.table.say("Press Ctrl+V to paste.");
    }
  }

  private list(entries: Entry[]): void {
    const { grid, box, tip, place } = this.table;
    tip.hide();
    grid.reveal(place);
    box.menu.show(entries, grid.boxOf(place) ?? new DOMRect(), true);
    this.table.focus();
  }
}
