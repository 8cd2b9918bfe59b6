import type { Change } from "./protocol";

const VERSION = 1;

/** A workbook with its edits. It holds the bytes that they were made on, so that they outlast any change on disk. */
export interface Draft {
  /** In Base64. */
  content: string;
  steps: Change[][];
  /** The SHA-256 of the file when it was last read or written. */
  onDisk: string;
}

export function writeBackup(draft: Draft): Uint8Array {
  return new TextEncoder().encode(JSON.stringify({ version: VERSION, ...draft }));
}

/** The message of an error is a clause about the backup. */
export function readBackup(bytes: Uint8Array): Draft {
  let read: (Partial<Draft> & { version?: unknown }) | null;
  try {
    read = JSON.parse(Buffer.from(bytes).toString());
  } catch {
    throw new Error("it is damaged");
  }
  if (typeof read?.version === "number" && read.version > VERSION) {
    throw new Error("a later version of Define LSP wrote it");
  }
  const { content, steps, onDisk } = read ?? {};
  if (typeof content !== "string" || typeof onDisk !== "string" || !Array.isArray(steps)) {
    throw new Error("it is damaged");
  }
  return { content, steps, onDisk };
}
