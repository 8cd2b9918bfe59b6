/** What the extension tells the page of a preview or of a PDF. */
export type ToPage =
  | { type: "define"; html: string; problem: string; fresh: boolean }
  | { type: "pdf"; png: string; number: number; pages: number; note: string };

export type FromPage =
  { type: "ready" } | { type: "link"; href: string } | { type: "page"; number: number } | { type: "outside" };
