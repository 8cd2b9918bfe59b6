import type { Change, Place, Problem, Proposal, Trial } from "../table/protocol";
import { holds } from "./book";
import { element } from "./dom";
import { Menu } from "./menu";

const PAUSE_MS = 120;
const MOST_PROPOSED = 200;

export interface Listener {
  trial(place: Place, text: string): Promise<Trial | undefined>;
  /** The problems of the typed text have come. */
  tried(): void;
  commit(place: Place, text: string, also: Change[]): void;
}

interface Editing {
  place: Place;
  /** Arrows move the caret, as after F2 in Excel, and do not leave the cell. */
  keepsArrows: boolean;
  /** All proposals are listed, until something is typed. */
  listsAll: boolean;
  isTouched: boolean;
  trial?: Trial;
}

/**
 * The one box that has the focus. It lies unseen on the active cell, so that typing, composing and pasting all
 * begin in it, and shows itself while the cell is edited.
 */
export class CellBox {
  readonly element = element("textarea", { id: "box", spellcheck: "false", "aria-controls": "menu" });
  readonly menu = new Menu(this.element);
  editing: Editing | undefined;
  private timer: number | undefined;
  private cell = new DOMRect();

  constructor(private readonly listener: Listener) {}

  /** Those of the text as it was last tried. */
  get problems(): Problem[] | undefined {
    return this.editing?.trial?.problems;
  }

  moveTo(cell: DOMRect | undefined): void {
    this.cell = cell ?? this.cell;
    const { style } = this.element;
    const width = Math.max(this.cell.width, this.editing ? Math.min(420, this.element.value.length * 8 + 30) : 0);
    style.width = `${width}px`;
    style.left = `${Math.max(0, Math.min(this.cell.left, window.innerWidth - width))}px`;
    style.height = `${this.cell.height}px`;
    const height = Math.min(window.innerHeight / 2, Math.max(this.cell.height, this.element.scrollHeight + 4));
    style.height = `${height}px`;
    style.top = `${Math.max(0, Math.min(this.cell.top, window.innerHeight - height))}px`;
  }

  /** Without a text, it goes on with what has just been typed. */
  begin(place: Place, text?: string, listsAll = false): void {
    this.menu.hide();
    this.editing = { place, keepsArrows: text !== undefined, listsAll, isTouched: false };
    this.element.className = "editing";
    if (text !== undefined) {
      this.element.value = text;
      this.element.setSelectionRange(text.length, text.length);
    }
    this.moveTo(undefined);
    void this.tryOut();
  }

  typed(): void {
    if (this.editing) {
      this.editing.listsAll = false;
      this.editing.isTouched = true;
      this.moveTo(undefined);
      this.propose();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.tryOut(), PAUSE_MS);
    }
  }

  listAll(): void {
    if (this.editing) {
      this.editing.listsAll = true;
      this.propose();
    }
  }

  commit(proposal?: Proposal): void {
    const [place, text] = [this.editing?.place, proposal?.text ?? this.element.value];
    this.cancel();
    if (place) {
      this.listener.commit(place, text, proposal?.also ?? []);
    }
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.editing = undefined;
    this.element.value = "";
    this.element.className = "";
    this.menu.hide();
  }

  private async tryOut(): Promise<void> {
    const { editing } = this;
    const text = this.element.value;
    const trial = editing && (await this.listener.trial(editing.place, text));
    if (editing && trial && editing === this.editing && (text === this.element.value || !editing.trial)) {
      editing.trial = text === this.element.value ? trial : { ...trial, problems: [] };
      this.element.className = `editing ${editing.trial.problems[0]?.severity ?? ""}`;
      this.propose();
      this.listener.tried();
    }
  }

  private propose(): void {
    const { trial, listsAll = false, isTouched = false } = this.editing ?? {};
    const typed = this.element.value.trim();
    const begins = ({ text }: Proposal) => Number(text.toLowerCase().startsWith(typed.toLowerCase()));
    const fitting = (trial?.proposals ?? [])
      .filter((each) => listsAll || (isTouched && holds(each.text, typed)))
      .sort((a, b) => (listsAll ? 0 : begins(b) - begins(a)))
      .slice(0, MOST_PROPOSED);
    const entries = fitting.map((each) => ({ label: each.text, detail: each.detail, run: () => this.commit(each) }));
    this.menu.show(entries, this.element.getBoundingClientRect(), false);
  }
}
