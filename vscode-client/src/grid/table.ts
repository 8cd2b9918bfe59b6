import { address } from "../table/address";
import type { ToPage } from "../table/messages";
import type { Cell, Change, Place } from "../table/protocol";
import { Book, textAt } from "./book";
import { CellBox } from "./cellBox";
import { set } from "./edits";
import { Grid } from "./grid";
import type { Host } from "./host";
import { looks } from "./looks";
import { SheetView } from "./sheetView";
import { Tip } from "./tip";

/** The page's state: the book, the sheet in view and the cell being edited. Each change ends in {@link draw}. */
export class Table {
  readonly book = new Book();
  readonly tip = new Tip();
  readonly grid = new Grid(() => this.scrolled());
  readonly box = new CellBox({
    trial: (place, text) => this.host.ask("trial", place, text),
    tried: () => this.onDraw(),
    commit: (place, text, also) => this.committed(place, text, also),
  });
  readonly search = { text: "", filters: false, onlyProblems: false };
  view: SheetView | undefined;
  /** Shown until the user moves on. */
  notice = "";
  /** As in Excel, an undo leads to the cell that it changes. */
  followsChange = false;
  onDraw: () => void = () => undefined;
  private readonly views = new Map<string, SheetView>();
  private target: Place | undefined;

  constructor(readonly host: Host) {}

  get place(): Place {
    return { sheet: this.view?.sheet.name ?? "", ...(this.view?.active ?? { row: 0, column: 0 }) };
  }

  receive(message: Exclude<ToPage, { type: "answer" }>): void {
    switch (message.type) {
      case "contents": {
        const changed = this.book.firstChange(message.contents, this.place.column);
        this.book.update(message.contents, message.settled);
        this.target ??= this.followsChange ? changed : undefined;
        break;
      }
      case "problems":
        this.book.setProblems(message.problems);
        document.body.dataset.checked = "";
        break;
      case "refused":
        this.refused(this.book.settle(message.id), message.reason);
        break;
      case "reveal":
        this.target = message.place;
        break;
      case "notice":
        this.notice = message.text;
    }
    this.arrange();
    if (this.target && this.view) {
      this.goTo(this.target);
      this.target = undefined;
      this.focus();
    }
  }

  /** What was typed goes back into its box, so that it is not lost. */
  private refused([change, ...more]: Change[], reason: string): void {
    if (change?.kind === "set" && more.length === 0 && change.text !== "" && !this.box.editing) {
      this.goTo(change);
      this.box.begin(this.place, change.text);
    }
    this.notice = reason;
  }

  /** Works out which rows show, and draws them. */
  arrange(name = this.view?.sheet.name): void {
    const { sheets, problems } = this.book;
    const sheet =
      sheets.find((each) => each.name === name) ??
      sheets.find((each) => each.keyColumn >= 0 && each.role.match(/^(Variables|Trial Summary)/i)) ??
      sheets[0];
    if (sheet) {
      this.view = this.views.get(sheet.name) ?? new SheetView(sheet);
      this.views.set(sheet.name, this.view);
      const { text, filters, onlyProblems } = this.search;
      this.view.arrange(sheet, { text: filters ? text : "", problems: onlyProblems }, problems);
    }
    this.draw();
  }

  refilter(): void {
    for (const view of this.views.values()) {
      view.refilter();
    }
    this.arrange();
    this.grid.reveal(this.place, true);
  }

  draw(): void {
    if (this.view) {
      this.grid.show(this.view, looks(this.book, this.view, this.search.text));
      this.box.moveTo(this.grid.boxOf(this.view.active));
    }
    this.onDraw();
  }

  private scrolled(): void {
    this.tip.hide();
    this.box.moveTo(this.grid.boxOf(this.place));
  }

  focus(): void {
    this.box.element.focus({ preventScroll: true });
  }

  say(notice: string): void {
    this.notice = notice;
    this.onDraw();
  }

  private leave(): void {
    this.box.commit();
    this.tip.hide();
    this.notice = "";
  }

  select(cell: Cell, extend = false, scroll = true): void {
    this.followsChange = false;
    this.leave();
    this.view?.select(cell, extend);
    if (scroll) {
      this.grid.reveal(cell);
    }
    this.draw();
  }

  showSheet(name: string): void {
    this.leave();
    this.arrange(name);
    this.grid.reveal(this.place, true);
    this.draw();
  }

  /** Also to a row that a filter hides. */
  goTo({ sheet, row, column }: Place): void {
    this.leave();
    this.arrange(sheet);
    this.view?.keep(row);
    this.view?.select({ row, column });
    this.arrange();
    this.grid.reveal(this.place, true);
    this.draw();
  }

  /** Says why not, if the active cell cannot be typed in. */
  beginEditing(how: "typed" | "kept" | "listed"): void {
    const { view, place } = this;
    const reason = this.refusal([place]);
    if (!view || reason) {
      this.box.cancel();
      this.say(reason);
      return;
    }
    this.tip.hide();
    this.notice = "";
    this.grid.reveal(place);
    this.box.moveTo(this.grid.boxOf(place));
    this.box.begin(place, how === "typed" ? undefined : textAt(view.sheet, place), how === "listed");
  }

  private refusal(cells: Cell[]): string {
    const formulas = new Set(this.view?.sheet.marks.filter(({ kind }) => kind === "formula").map(address));
    const formula = cells.map(address).find((each) => formulas.has(each));
    return this.book.readOnly || (formula ? `${formula} holds a formula. Change it in Excel.` : "");
  }

  private committed(place: Place, text: string, also: Change[]): void {
    if (this.view) {
      this.edit([...set(this.view, place, text), ...also]);
    }
  }

  /** One step of undo. */
  edit(changes: Change[]): void {
    this.followsChange = false;
    const reason = changes.length > 0 && this.refusal(changes.flatMap((each) => (each.kind === "set" ? each : [])));
    if (reason) {
      this.notice = reason;
    } else if (changes.length > 0) {
      for (const change of changes) {
        if (change.kind === "set") {
          this.view?.keep(change.row);
        } else {
          this.view?.shift(change.row, change.kind === "insert" ? change.count : -change.count);
        }
      }
      this.host.tell({ type: "edit", id: this.book.edit(changes), changes });
    }
    this.arrange();
  }
}
