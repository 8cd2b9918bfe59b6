import type { Cell, Change, Contents, Place, Problem, SheetFacts } from "../table/protocol";

export interface Sheet extends SheetFacts {
  rows: readonly (readonly string[])[];
}

const GRAVITY = { error: 0, warning: 1, info: 2 };

/** The cells as the server last told them, with the edits that are still on their way. */
export class Book {
  sheets: Sheet[] = [];
  /** Why it cannot be edited; empty if it can. */
  readOnly = "";
  /** In the order of the sheets and cells, and the gravest of a cell first. */
  problems: Problem[] = [];
  private confirmed: Sheet[] = [];
  private readonly pending = new Map<number, Change[]>();
  private byCell = new Map<string, Problem[]>();
  private edits = 0;

  sheet(name: string): Sheet | undefined {
    return this.sheets.find((each) => each.name === name);
  }

  get isSettled(): boolean {
    return this.pending.size === 0;
  }

  update({ whole, readOnly, sheets }: Contents, settled?: number): void {
    this.readOnly = readOnly;
    this.confirmed = sheets.map(({ from, removed, rows, ...facts }) => {
      const old = (whole ? undefined : this.confirmed.find((each) => each.name === facts.name)?.rows) ?? [];
      const isSame = removed === 0 && rows.length === 0;
      return { ...facts, rows: isSame ? old : [...old.slice(0, from), ...rows, ...old.slice(from + removed)] };
    });
    this.settle(settled ?? 0);
  }

  /** Where rows come or go, it is in the given column. */
  firstChange({ whole, sheets }: Contents, usual: number): Place | undefined {
    const update = whole ? undefined : sheets.find(({ removed, rows }) => removed + rows.length > 0);
    if (!update) {
      return undefined;
    }
    const { name, from, removed, rows } = update;
    const [old = [], now = []] = [this.confirmed.find((each) => each.name === name)?.rows[from], rows[0]];
    const column = (old.length > now.length ? old : now).findIndex((_, at) => (old[at] ?? "") !== (now[at] ?? ""));
    return { sheet: name, row: from, column: removed === rows.length && column >= 0 ? column : usual };
  }

  /** Shows changes at once, and gives the number by which they will be settled. */
  edit(changes: Change[]): number {
    this.pending.set(++this.edits, changes);
    this.sheets = this.sheets.map((sheet) => changed(sheet, changes));
    return this.edits;
  }

  settle(id: number): Change[] {
    const its = this.pending.get(id) ?? [];
    this.pending.delete(id);
    const rest = [...this.pending.values()].flat();
    this.sheets = this.confirmed.map((sheet) => changed(sheet, rest));
    return its;
  }

  setProblems(problems: Problem[]): void {
    this.problems = [...problems].sort((a, b) => this.compare(a, b) || GRAVITY[a.severity] - GRAVITY[b.severity]);
    this.byCell = new Map();
    for (const problem of this.problems) {
      this.byCell.set(key(problem), [...this.problemsAt(problem), problem]);
    }
  }

  problemsAt(place: Place): Problem[] {
    return this.byCell.get(key(place)) ?? [];
  }

  /** The next cell that has a problem, round the end of the book. */
  problemAfter(place: Place, step: 1 | -1): Problem | undefined {
    const ordered = step > 0 ? this.problems : [...this.problems].reverse();
    return ordered.find((each) => this.compare(each, place) * step > 0) ?? ordered[0];
  }

  /** The next cell that holds a text in any letter case, round the end of the book. */
  matchAfter(place: Place, text: string, step: 1 | -1): Place | undefined {
    const all = this.matches(text);
    const ordered = step > 0 ? all : all.reverse();
    return ordered.find((each) => this.compare(each, place) * step > 0) ?? ordered[0];
  }

  matches(text: string): Place[] {
    return this.sheets.flatMap(({ name, rows }) =>
      rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => (holds(cell, text) ? [{ sheet: name, row, column }] : [])),
      ),
    );
  }

  private compare(a: Place, b: Place): number {
    const order = (name: string) => this.sheets.findIndex((each) => each.name === name);
    return (a.sheet === b.sheet ? 0 : order(a.sheet) - order(b.sheet)) || a.row - b.row || a.column - b.column;
  }
}

export function holds(cell: string, text: string): boolean {
  return text !== "" && cell.toLowerCase().includes(text.toLowerCase());
}

export function textAt(sheet: Sheet, { row, column }: Cell): string {
  return sheet.rows[row]?.[column] ?? "";
}

function key({ sheet, row, column }: Place): string {
  return `${row} ${column} ${sheet}`;
}

function changed(sheet: Sheet, changes: Change[]): Sheet {
  const own = changes.filter((change) => change.sheet === sheet.name);
  if (own.length === 0) {
    return sheet;
  }
  let rows = [...sheet.rows];
  for (const change of own) {
    if (change.kind === "set") {
      const cells = rows[change.row] ?? [];
      while (rows.length <= change.row) {
        rows.push([]);
      }
      rows[change.row] = Array.from({ length: Math.max(cells.length, change.column + 1) }, (_, column) =>
        column === change.column ? change.text : (cells[column] ?? ""),
      );
    } else if (change.kind === "delete") {
      rows.splice(change.row, change.count);
    } else if (change.row < rows.length) {
      const added = Array.from({ length: change.count }, (): string[] => []);
      rows = [...rows.slice(0, change.row), ...added, ...rows.slice(change.row)];
    }
  }
  return { ...sheet, rows };
}
