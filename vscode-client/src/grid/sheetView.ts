import type { Cell, Problem } from "../table/protocol";
import { holds, type Sheet, textAt } from "./book";

const SPARE_ROWS = 30;
const MOST_FROZEN = 4;

/** What rows must have to be shown. */
export interface Filter {
  text: string;
  problems: boolean;
}

/** How one sheet is being looked at: which rows show, and which cells are selected. */
export class SheetView {
  active: Cell;
  /** The selection's other corner. */
  reach: Cell;
  /** The header, with the titles above it if they are few. */
  frozen: number[] = [];
  body: number[] = [];
  columns = 1;
  /** The value that a column must have, as with Excel's "Filter by Selected Cell's Value". */
  readonly values = new Map<number, string>();
  isFiltered = false;
  /** As in Excel, a row does not vanish when an edit takes away its reason to be shown. */
  private kept = new Set<number>();

  constructor(public sheet: Sheet) {
    this.active = this.reach = { row: sheet.header + 1, column: 0 };
  }

  /** In the order in which they are shown. */
  get rows(): number[] {
    return [...this.frozen, ...this.body];
  }

  refilter(): void {
    this.kept = new Set();
  }

  keep(row: number): void {
    this.kept.add(row);
  }

  /** Follows the rows that an insertion, or with a negative count a deletion, moves. */
  shift(from: number, count: number): void {
    const moved = [...this.kept].flatMap((row) => (row < from ? row : row < from - count ? [] : row + count));
    this.kept = new Set([...moved, ...Array.from({ length: Math.max(0, count) }, (_, index) => from + index)]);
  }

  arrange(sheet: Sheet, filter: Filter, problems: Problem[]): void {
    this.sheet = sheet;
    const own = problems.filter((each) => each.sheet === sheet.name);
    const faulty = new Set(own.map((each) => each.row));
    const widest = sheet.rows.reduce((most, cells) => Math.max(most, cells.length), 0);
    this.columns = own.reduce((most, each) => Math.max(most, each.column), widest) + 1;
    this.isFiltered = filter.problems || filter.text !== "" || this.values.size > 0;
    this.frozen = sheet.header < MOST_FROZEN ? upTo(sheet.header + 1) : [sheet.header];
    const passes = (row: number) =>
      (!filter.problems || faulty.has(row)) &&
      (filter.text === "" || sheet.rows[row]?.some((cell) => holds(cell, filter.text))) &&
      [...this.values].every(([column, value]) => textAt(sheet, { row, column }).trim() === value);
    const all = upTo(sheet.rows.length + SPARE_ROWS).filter((row) => !this.frozen.includes(row));
    this.body = this.isFiltered ? all.filter((row) => this.kept.has(row) || passes(row)) : all;
    this.kept = new Set(this.isFiltered ? this.body : []);
    this.active = this.nearest(this.active);
    this.reach = this.nearest(this.reach);
  }

  private nearest({ row, column }: Cell): Cell {
    const shown = this.frozen.includes(row) ? row : (this.body.find((each) => each >= row) ?? this.rows.at(-1) ?? 0);
    return { row: shown, column: Math.min(column, this.columns - 1) };
  }

  select(cell: Cell, extend = false): void {
    this.reach = cell;
    this.active = extend ? this.active : cell;
  }

  /** So many shown rows and columns away, but not past the edges. */
  step({ row, column }: Cell, down: number, right: number): Cell {
    const { rows } = this;
    const within = (value: number, size: number) => Math.max(0, Math.min(size - 1, value));
    return {
      row: rows[within(rows.indexOf(row) + down, rows.length)] ?? 0,
      column: within(column + right, this.columns),
    };
  }

  /** Where Ctrl and an arrow lead in Excel: the end of a run of filled cells, or the start of the next. */
  jump(from: Cell, down: number, right: number): Cell {
    const line =
      down !== 0
        ? this.rows.filter((row) => row <= Math.max(from.row, this.lastCell.row)).map((row) => ({ ...from, row }))
        : upTo(Math.max(from.column, this.lastCell.column) + 1).map((column) => ({ ...from, column }));
    const ordered = down + right > 0 ? line : line.reverse();
    const ahead = ordered.slice(ordered.findIndex((each) => each.row === from.row && each.column === from.column) + 1);
    const isFilled = (cell: Cell | undefined) => cell !== undefined && textAt(this.sheet, cell) !== "";
    const inRun = isFilled(from) && isFilled(ahead[0]);
    return ahead.find((cell, index) => (inRun ? !isFilled(ahead[index + 1]) : isFilled(cell))) ?? ahead.at(-1) ?? from;
  }

  get lastCell(): Cell {
    const row = this.rows.filter((each) => each < this.sheet.rows.length).at(-1) ?? 0;
    return { row, column: Math.max(0, this.columns - 2) };
  }

  /** Rows that a filter hides are not selected. */
  get selectedRows(): number[] {
    const { rows } = this;
    const ends = [rows.indexOf(this.active.row), rows.indexOf(this.reach.row)];
    return rows.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  get selectedColumns(): number[] {
    const ends = [this.active.column, this.reach.column];
    return upTo(Math.max(...ends) + 1).slice(Math.min(...ends));
  }
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
