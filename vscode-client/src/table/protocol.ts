/** What the server's `defineLsp/` requests take and give; docs/table-editor.md describes them. All counts from 0. */

export interface Cell {
  row: number;
  column: number;
}

/** A CSV file has one sheet, whose name is empty. */
export interface Place extends Cell {
  sheet: string;
}

export type Change =
  ({ kind: "set"; text: string } & Place) | { kind: "insert" | "delete"; sheet: string; row: number; count: number };

export interface Mark extends Cell {
  kind: "formula" | "struck";
}

export interface SheetFacts {
  name: string;
  /** What it is read as; empty if it is not checked. */
  role: string;
  hidden: boolean;
  /** Both are -1 if there is none. */
  header: number;
  keyColumn: number;
  marks: Mark[];
}

/** Its rows take the place of so many from a row on. */
export interface SheetUpdate extends SheetFacts {
  from: number;
  removed: number;
  rows: string[][];
}

export interface Contents {
  revision: number;
  /** The updates start from empty sheets, and not from the revision that was named. */
  whole: boolean;
  /** Why it cannot be edited; empty if it can. */
  readOnly: string;
  sheets: SheetUpdate[];
}

export type Severity = "error" | "warning" | "info";

export interface Problem extends Place {
  severity: Severity;
  rule: string;
  message: string;
}

export interface Proposal {
  text: string;
  detail: string;
  /** For other cells of the row, such as a term's code. */
  also: Change[];
}

export interface Trial {
  problems: Problem[];
  proposals: Proposal[];
}

export interface Encoding {
  /** As the server has read the bytes. */
  name: string;
  /** The editor has read them otherwise, and lost characters. */
  misread: boolean;
}
