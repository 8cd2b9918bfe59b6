import { element, placeBeside } from "./dom";

export interface Entry {
  label: string;
  detail?: string;
  run(): void;
}

/** A list beside a cell, of completions, fixes or commands. The focus stays in the cell's box, which passes on keys. */
export class Menu {
  readonly element = element("div", { id: "menu", class: "floating", role: "listbox", hidden: "" });
  private entries: Entry[] = [];
  private chosen = -1;

  constructor(private readonly owner: HTMLElement) {
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  /** Without a first choice, Enter takes nothing until the user has moved into the list. */
  show(entries: Entry[], anchor: DOMRect, chooseFirst: boolean): void {
    const label = this.isOpen ? this.entries[this.chosen]?.label : undefined;
    this.entries = entries;
    this.element.replaceChildren(
      ...entries.map((entry, index) => {
        const detail = element("span", { class: "detail" }, entry.detail ?? "");
        const row = element("div", { role: "option", id: `option-${index}` }, element("span", {}, entry.label), detail);
        row.addEventListener("click", () => this.run(entry));
        return row;
      }),
    );
    this.element.hidden = entries.length === 0;
    placeBeside(this.element, anchor);
    this.choose(chooseFirst ? 0 : entries.findIndex((entry) => entry.label === label));
  }

  hide(): void {
    this.element.hidden = true;
    this.choose(-1);
  }

  /** Says whether the key was for the list. */
  press(key: string): boolean {
    const entry = this.entries[this.chosen];
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[key];
    if (!this.isOpen) {
      return false;
    }
    if (step) {
      this.choose(Math.max(0, Math.min(this.entries.length - 1, this.chosen + step)));
    } else if (entry && (key === "Enter" || key === "Tab")) {
      this.run(entry);
    } else if (key === "Escape") {
      this.hide();
    } else {
      return false;
    }
    return true;
  }

  private run(entry: Entry): void {
    this.hide();
    entry.run();
  }

  private choose(index: number): void {
    this.chosen = index;
    [...this.element.children].forEach((row, at) => {
      row.setAttribute("aria-selected", String(at === index));
    });
    this.element.children[index]?.scrollIntoView({ block: "nearest" });
    this.owner.setAttribute("aria-activedescendant", index < 0 ? "" : `option-${index}`);
  }
}
