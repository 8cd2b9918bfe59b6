import * as vscode from "vscode";
import type { Server } from "../server";
import type { Action, Answers, FromPage, ToPage } from "./messages";
import type { Change, Place } from "./protocol";
import { Queue } from "./queue";
import { type CellFix, reasonOf, request, running } from "./requests";

/** A file behind a table, which keeps its own edits and their undoing. */
export interface TableDocument {
  readonly uri: vscode.Uri;
  /** Resolves when the server has the file as it is now. */
  synced(): Promise<void>;
  apply(changes: Change[]): Promise<void>;
}

/** Stands between one table's page and the server. */
export class TableView {
  /** An undo or a save must come after the edit that was typed before it. */
  private readonly queue = new Queue();
  private revision = 0;
  private checks = 0;
  private isReady = false;
  private isClosed = false;
  private refreshWaits = false;
  private target: Place | undefined;

  constructor(
    private readonly server: Server,
    readonly document: TableDocument,
    private readonly panel: vscode.WebviewPanel,
  ) {
    panel.webview.onDidReceiveMessage((message: FromPage) => this.receive(message).catch((error) => this.say(error)));
    panel.onDidDispose(() => {
      this.isClosed = true;
    });
  }

  reveal(place: Place): void {
    this.target = this.isReady ? undefined : place;
    this.post({ type: "reveal", place });
  }

  /** The cells may have changed. */
  refresh(): void {
    if (this.isReady && !this.refreshWaits) {
      this.refreshWaits = true;
      this.queue
        .run(() => {
          this.refreshWaits = false;
          return this.sendContents();
        })
        .catch((error) => this.say(error));
    }
  }

  /** For a server that has just started, and knows no revision. */
  reload(): void {
    this.revision = 0;
    this.refresh();
  }

  /** The findings may have changed. */
  async check(): Promise<void> {
    const own = ++this.checks;
    const problems = await request(this.server, "tableProblems", this.document.uri, {}).catch(() => undefined);
    if (problems && own === this.checks) {
      this.post({ type: "problems", problems });
    }
  }

  private post(message: ToPage): void {
    if (this.isReady && !this.isClosed) {
      void this.panel.webview.postMessage(message);
    }
  }

  private say(what: unknown): void {
    this.post({ type: "notice", text: reasonOf(what) });
  }

  private async sendContents(settled?: number): Promise<void> {
    if (this.isClosed) {
      return;
    }
    await this.document.synced();
    const contents = await request(this.server, "table", this.document.uri, { since: this.revision });
    this.revision = contents.revision;
    this.post({ type: "contents", contents, settled });
    void this.check();
  }

  private async receive(message: FromPage): Promise<void> {
    switch (message.type) {
      case "ready":
        this.isReady = true;
        this.reload();
        return this.target && this.reveal(this.target);
      case "edit":
        return this.queue.run(() => this.edit(message.id, message.changes));
      case "ask": {
        await this.queue.run(() => Promise.resolve());
        const answer = await this.answer(message.question, message.place, message.text).catch(() => undefined);
        return this.post({ type: "answer", id: message.id, answer });
      }
      case "fix":
        return this.queue.run(async () => {
          const fixes = await request(this.server, "cellFixes", this.document.uri, message.place);
          const fix = fixes.find(({ title }) => title === message.title);
          await (fix ? this.fix(fix) : this.say("That fix no longer applies."));
        });
      case "definition":
        return this.queue.run(() => this.goToDefinition(message.place));
      case "rename":
        return this.rename(message.place, message.text);
      case "explain":
        return vscode.commands.executeCommand("defineLsp.showRule", message.rule);
      case "act":
        return this.queue.run(() => this.act(message.action));
    }
  }

  private async edit(id: number, changes: Change[]): Promise<void> {
    try {
      await this.document.apply(changes);
    } catch (error) {
      return this.post({ type: "refused", id, reason: reasonOf(error) });
    }
    await this.sendContents(id);
  }

  private async answer(question: keyof Answers, place: Place, text: string): Promise<Answers[keyof Answers]> {
    const { uri } = this.document;
    switch (question) {
      case "trial":
        return request(this.server, "cellTrial", uri, { ...place, text });
      case "description":
        return request(this.server, "cellHover", uri, place);
      case "fixes":
        return (await request(this.server, "cellFixes", uri, place)).map(({ title }) => title);
    }
  }

  /** For a fix that was chosen in another file. */
  change(changes: Change[]): Promise<void> {
    return this.queue.run(async () => {
      await this.document.apply(changes);
      await this.sendContents();
    });
  }

  private async rename(place: Place, value: string): Promise<void> {
    const text = await vscode.window.showInputBox({ prompt: "The new ID, for every cell that has this one", value });
    if (text !== undefined) {
      await this.queue.run(async () => {
        const fix = await request(this.server, "cellRename", this.document.uri, { ...place, text });
        this.say(fix.title);
        await this.fix(fix);
      });
    }
  }

  private async fix({ workbook, changes, edit, command }: CellFix): Promise<void> {
    if (command) {
      // It may ask a question, for which edits need not wait.
      return void vscode.commands
        .executeCommand(command.command, ...(command.arguments ?? []))
        .then(undefined, (error) => this.say(reasonOf(error)));
    }
    if (workbook === this.document.uri.toString()) {
      await this.document.apply(changes);
    } else if (workbook) {
      await vscode.commands.executeCommand("defineLsp.table.change", workbook, changes);
    }
    const texts = await (await running(this.server)).protocol2CodeConverter.asWorkspaceEdit(edit);
    if (texts && !(await vscode.workspace.applyEdit(texts))) {
      throw new Error("The fix could not be applied, as a file has changed meanwhile. Try it again.");
    }
    const others = texts?.entries().filter(([uri]) => uri.toString() !== this.document.uri.toString()) ?? [];
    if (others.length > 0) {
      this.say(`Changed ${others.map(([uri]) => vscode.workspace.asRelativePath(uri)).join(", ")}; not yet saved.`);
    }
    await this.sendContents();
  }

  private async goToDefinition(place: Place): Promise<void> {
    const [found] = await request(this.server, "cellDefinition", this.document.uri, place);
    if (!found) {
      return this.say("No definition was found for this cell.");
    }
    const { uri, range } = (await running(this.server)).protocol2CodeConverter.asLocation(found);
    await vscode.commands.executeCommand("defineLsp.table.goTo", new vscode.Location(uri, range));
  }

  private async act(action: Action): Promise<void> {
    const { uri } = this.document;
    switch (action) {
      case "undo":
      case "redo":
        await vscode.commands.executeCommand(action);
        return this.sendContents();
      case "save":
        // Unlike workspace.save, the command tells the user why a save has failed.
        return void vscode.commands.executeCommand("workbench.action.files.save");
      case "fixAll": {
        const fix = await request(this.server, "tableFixAll", uri, {});
        await (fix && this.fix(fix));
        return this.say(fix?.title ?? "No problem here has a safe fix.");
      }
      case "openInExcel":
      case "openAsText":
        // These may ask a question, for which edits need not wait.
        return void vscode.commands.executeCommand(`defineLsp.${action}`, uri);
    }
  }
}
