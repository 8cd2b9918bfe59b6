import { createHash } from "node:crypto";
import * as vscode from "vscode";
import type { Server } from "../server";
import type { Draft } from "./backup";
import type { Change } from "./protocol";
import { Queue } from "./queue";
import { request } from "./requests";
import type { TableDocument } from "./view";

export async function readDraft(uri: vscode.Uri): Promise<Draft> {
  const bytes = await vscode.workspace.fs.readFile(uri);
  const onDisk = createHash("sha256").update(bytes).digest("hex");
  return { content: Buffer.from(bytes).toString("base64"), steps: [], onDisk };
}

/**
 * A workbook as the bytes that were opened and the edits since, saved or not. So an undo, even past a save, gives
 * back just what was there, and a server that has died can be told it all again.
 */
export class Workbook implements vscode.CustomDocument, TableDocument {
  private readonly queue = new Queue();
  private readonly edits = new vscode.EventEmitter<vscode.CustomDocumentEditEvent<Workbook>>();
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly closing = new vscode.EventEmitter<void>();
  private readonly sendings = new vscode.EventEmitter<void>();
  readonly onEdit = this.edits.event;
  /** Its cells have changed, but not by {@link apply}. */
  readonly onChange = this.changes.event;
  /** The server has a new version, and so new findings. */
  readonly onSent = this.sendings.event;
  readonly onClose = this.closing.event;
  /** What the server has. */
  private sent: Draft | undefined;
  /** The steps that the file has; none are known after a hot exit. */
  private saved: Change[][] | undefined;
  private readings = 0;

  constructor(
    private readonly server: Server,
    readonly uri: vscode.Uri,
    public draft: Draft,
    isRestored: boolean,
  ) {
    this.saved = isRestored ? undefined : draft.steps;
  }

  dispose(): void {
    void this.queue
      .run(async () => this.sent && request(this.server, "closeWorkbook", this.uri, {}))
      .catch(() => undefined)
      .then(() => this.closing.fire());
  }

  serverStarted(): void {
    this.sent = undefined;
  }

  synced(): Promise<void> {
    return this.queue.run(() => this.send(this.draft));
  }

  private async send(draft: Draft): Promise<void> {
    const { sent } = this;
    const { content, steps } = draft;
    if (sent?.content !== content) {
      await request(this.server, "openWorkbook", this.uri, { content, steps });
    } else if (sent.steps !== steps) {
      const first = steps.findIndex((step, index) => step !== sent.steps[index]);
      const keep = first < 0 ? steps.length : first;
      await request(this.server, "changeWorkbook", this.uri, { keep, steps: steps.slice(keep) });
    } else {
      return;
    }
    this.sent = draft;
    this.sendings.fire();
  }

  /** It counts only once the server has found that it can be written. */
  apply(changes: Change[]): Promise<void> {
    return this.queue.run(async () => {
      const { readings } = this;
      const before = this.draft.steps;
      const after = [...before, changes];
      await this.send({ ...this.draft, steps: after });
      this.draft = { ...this.draft, steps: after };
      const goTo = (steps: Change[][]) =>
        this.queue.run(async () => {
          // The steps mean nothing in what Excel has saved since.
          if (readings === this.readings) {
            this.draft = { ...this.draft, steps };
            this.changes.fire();
          }
        });
      this.edits.fire({ document: this, label: "Edit Cells", undo: () => goTo(before), redo: () => goTo(after) });
    });
  }

  save(target: vscode.Uri): Promise<void> {
    return this.queue.run(async () => {
      const isOwn = target.toString() === this.uri.toString();
      await this.send(this.draft);
      const expected = isOwn ? this.draft.onDisk : undefined;
      const onDisk = await request(this.server, "saveWorkbook", this.uri, { target: target.toString(), expected });
      if (isOwn) {
        this.draft = { ...this.draft, onDisk };
        this.saved = this.draft.steps;
      }
    });
  }

  revert(): Promise<void> {
    return this.queue.run(async () => this.take(await readDraft(this.uri)));
  }

  /** Takes what another program has saved. If there are unsaved edits it keeps those, and gives the file's hash. */
  followDisk(): Promise<string | undefined> {
    return this.queue.run(async () => {
      const read = await readDraft(this.uri);
      if (read.onDisk === this.draft.onDisk) {
        return undefined;
      }
      if (this.saved !== this.draft.steps) {
        return read.onDisk;
      }
      // Excel may still be writing, and then the server refuses it.
      await this.send(read);
      this.take(read);
      return undefined;
    });
  }

  private take(read: Draft): void {
    this.draft = read;
    this.saved = read.steps;
    this.readings++;
    this.changes.fire();
  }
}
