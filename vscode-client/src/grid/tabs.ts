import type { Severity } from "../table/protocol";
import type { Book, Sheet } from "./book";
import { button, count, element } from "./dom";

const NOUNS: [Severity, string][] = [
  ["error", "error"],
  ["warning", "warning"],
  ["info", "note"],
];

/** The sheets' tabs, each with its counts of problems. */
export class Tabs {
  readonly element = element("div", { id: "tabs", role: "tablist", "aria-label": "Sheets" });
  private drawn = "";

  constructor(private readonly choose: (sheet: string) => void) {
    this.element.addEventListener("wheel", ({ deltaY }) => this.element.scrollBy(deltaY, 0), { passive: true });
  }

  show(book: Book, active: string): void {
    const tabs = book.sheets.map((sheet) => this.tab(book, sheet, sheet.name === active));
    const now = JSON.stringify([active, tabs.map((tab) => [tab.title, tab.textContent])]);
    // A tab that is drawn anew between a press and its release would lose the click.
    if (now !== this.drawn) {
      this.drawn = now;
      this.element.replaceChildren(...tabs);
      this.element.querySelector('[aria-selected="true"]')?.scrollIntoView({ inline: "nearest", block: "nearest" });
    }
  }

  private tab(book: Book, { name, role, hidden }: Sheet, isActive: boolean): HTMLElement {
    const own = book.problems.filter((each) => each.sheet === name);
    const counts = NOUNS.map(([severity, noun]) => {
      const number = own.filter((each) => each.severity === severity).length;
      return { severity, number, words: count(number, noun) };
    }).filter(({ number }) => number > 0);
    const facts = [role ? `Read as ${role}` : "Not checked", ...(hidden ? ["hidden in Excel"] : [])];
    const title = [...facts, ...counts.map(({ words }) => words)].join(", ");
    const tab = button(name || role || "Table", title, () => this.choose(name));
    tab.append(...counts.map(({ severity, number }) => element("span", { class: `count ${severity}` }, `${number}`)));
    tab.className = role ? "" : "unchecked";
    tab.tabIndex = -1;
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-selected", String(isActive));
    return tab;
  }
}
