import { address, cellOf, columnName } from "../table/address";
import { textAt } from "./book";
import type { Commands } from "./commands";
import { button, count, element } from "./dom";
import type { SheetView } from "./sheetView";
import type { Table } from "./table";
import { Tabs } from "./tabs";
import { problemLine } from "./tip";

/** All that stands around the grid: the tools and the cell's text above, its problems and the tabs below. */
export class Bars {
  readonly above: HTMLElement[];
  readonly below: HTMLElement[];
  private readonly find = element("input", { id: "find", placeholder: "Find (Ctrl+F)", "aria-label": "Find" });
  private readonly found = element("span", { id: "found", class: "detail" });
  private readonly address = element("input", { id: "address", title: "Go to a cell (Ctrl+G)", "aria-label": "Cell" });
  private readonly text = element("div", { id: "text" });
  private readonly filters = element("span", { id: "filters" });
  private readonly message = element("div", { id: "message", role: "status" });
  private readonly rows = element("span", { id: "rows", class: "detail" });
  private readonly tabs: Tabs;
  private readonly onlyMatches: HTMLElement;
  private readonly onlyProblems: HTMLElement;
  private readonly quickFix: HTMLElement;

  constructor(
    private readonly table: Table,
    private readonly commands: Commands,
  ) {
    this.tabs = new Tabs((name) => {
      table.showSheet(name);
      table.focus();
    });
    this.onlyMatches = this.tool("Filter", "Show only the rows that hold this text", () => commands.toggle("filters"));
    this.onlyProblems = this.tool("Only rows with problems", "Ctrl+F8", () => commands.toggle("onlyProblems"));
    this.quickFix = this.tool("Quick Fix…", "Ctrl+.", () => commands.quickFix());
    const isCsv = document.body.dataset.kind === "csv";
    const group = (...tools: HTMLElement[]) => element("div", { class: "group" }, ...tools);
    const tools = [
      group(this.find, this.onlyMatches, this.found, this.filters),
      group(
        this.onlyProblems,
        this.tool("Next problem", "F8; Shift+F8 for the previous one", () => commands.nextProblem(1)),
        this.tool("Fix all", "Apply the safe fixes (Ctrl+Alt+.)", () => commands.act("fixAll")),
      ),
      group(
        this.tool("Insert row", "Above (Ctrl++); Ctrl+Enter for one below", () => commands.insertRows("above")),
        this.tool("Delete row", "Ctrl+-", () => commands.deleteRows()),
      ),
    ];
    const elsewhere = group(
      ...(isCsv ? [this.tool("Open as text", "From now on, for this file", () => commands.act("openAsText"))] : []),
      this.tool("Open in Excel", "What you save there shows here", () => commands.act("openInExcel")),
    );
    this.above = [
      element("div", { id: "tools", role: "toolbar" }, ...tools),
      element("div", { id: "cell" }, this.address, this.text, elsewhere),
    ];
    this.below = [
      element("div", { id: "strip" }, this.message, this.quickFix),
      element("div", { id: "foot" }, this.tabs.element, this.rows),
    ];
    this.listen();
  }

  private tool(text: string, title: string, run: () => void): HTMLElement {
    return button(text, title, () => {
      run();
      this.table.focus();
    });
  }

  private listen(): void {
    const { table, commands } = this;
    this.find.addEventListener("input", () => {
      table.search.text = this.find.value;
      this.found.textContent = this.find.value && count(table.book.matches(this.find.value).length, "cell");
      if (table.search.filters) {
        table.refilter();
      } else {
        table.draw();
      }
    });
    this.find.addEventListener("keydown", ({ key, shiftKey, altKey }) => {
      if (key === "Enter" && altKey) {
        commands.toggle("filters");
      } else if (key === "Enter") {
        commands.nextMatch(shiftKey ? -1 : 1);
      }
    });
    this.address.addEventListener("keydown", (event) => {
      const cell = event.key === "Enter" && cellOf(this.address.value);
      if (cell) {
        event.preventDefault();
        table.focus();
        table.goTo({ ...table.place, ...cell });
      }
    });
    this.address.addEventListener("focus", () => this.address.select());
    this.text.addEventListener("click", () => {
      table.focus();
      table.beginEditing("kept");
    });
  }

  focusFind(): void {
    this.find.focus();
    this.find.select();
  }

  focusAddress(): void {
    this.address.focus();
  }

  show(): void {
    const { book, view, place, search, box, notice } = this.table;
    const problems = box.problems ?? book.problemsAt(place);
    const said = notice || (problems.length === 0 ? book.readOnly : "");
    const lines = said ? [element("p", { class: "notice" }, said)] : problems.map(problemLine);
    this.message.replaceChildren(...lines);
    this.quickFix.hidden = said !== "" || problems.length === 0;
    this.onlyMatches.setAttribute("aria-pressed", String(search.filters));
    this.onlyProblems.setAttribute("aria-pressed", String(search.onlyProblems));
    this.tabs.show(book, place.sheet);
    if (view) {
      const text = textAt(view.sheet, place);
      if (document.activeElement !== this.address) {
        this.address.value = address(place);
      }
      this.text.textContent = text.replaceAll("\n", " ⏎ ");
      box.element.setAttribute("aria-label", `${address(place)}, ${heading(view, place.column)}: ${text || "empty"}`);
      this.showFilters(view);
    }
  }

  private showFilters(view: SheetView): void {
    const { rows, header } = view.sheet;
    const all = count(Math.max(0, rows.length - header - 1), "row");
    this.rows.textContent = view.isFiltered ? `${view.body.length.toLocaleString("en")} of ${all}` : all;
    this.filters.replaceChildren(
      ...[...view.values].map(([column, value]) =>
        this.tool(`${heading(view, column)} = ${value || "(empty)"} ×`, "Clear this filter", () =>
          this.commands.filterByValue(column),
        ),
      ),
    );
  }
}

function heading({ sheet }: SheetView, column: number): string {
  return textAt(sheet, { row: sheet.header, column }) || columnName(column);
}
