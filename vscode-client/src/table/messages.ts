import type { Change, Contents, Place, Problem, Trial } from "./protocol";

/** What the page can ask about a cell, and the answer to each. */
export interface Answers {
  trial: Trial;
  /** Markdown. */
  description: string;
  /** Their titles. */
  fixes: string[];
}

export type Action = "undo" | "redo" | "save" | "fixAll" | "openInExcel" | "openAsText";

export type FromPage =
  | { type: "ready" }
  | { type: "edit"; id: number; changes: Change[] }
  | { type: "ask"; id: number; question: keyof Answers; place: Place; text: string }
  | { type: "fix"; place: Place; title: string }
  | { type: "definition"; place: Place }
  | { type: "rename"; place: Place; text: string }
  | { type: "explain"; rule: string }
  | { type: "act"; action: Action };

export type ToPage =
  | { type: "contents"; contents: Contents; settled?: number }
  | { type: "refused"; id: number; reason: string }
  | { type: "problems"; problems: Problem[] }
  | { type: "answer"; id: number; answer?: Answers[keyof Answers] }
  | { type: "reveal"; place: Place }
  | { type: "notice"; text: string };
