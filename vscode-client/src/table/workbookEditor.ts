import { createHash } from "node:crypto";
import { basename } from "node:path";
import * as vscode from "vscode";
import { DocumentDiagnosticRequest } from "vscode-languageclient/node";
import type { Server } from "../server";
import { type Draft, readBackup, writeBackup } from "./backup";
import type { Problems } from "./problems";
import { reasonOf, running } from "./requests";
import type { Views } from "./views";
import { readDraft, Workbook } from "./workbook";

/** Gives VS Code a workbook's life: opening, undo, saving and hot exit. */
export class WorkbookEditor implements vscode.CustomEditorProvider<Workbook> {
  private readonly edits = new vscode.EventEmitter<vscode.CustomDocumentEditEvent<Workbook>>();
  readonly onDidChangeCustomDocument = this.edits.event;
  private readonly open = new Set<Workbook>();
  private readonly latestBackups = new WeakMap<Workbook, vscode.CustomDocumentBackup>();

  constructor(
    private readonly server: Server,
    private readonly views: Views,
    private readonly problems: Problems,
  ) {}

  async openCustomDocument(uri: vscode.Uri, { backupId }: vscode.CustomDocumentOpenContext): Promise<Workbook> {
    const draft = backupId ? await restore(uri, vscode.Uri.parse(backupId)) : await readDraft(uri);
    const workbook = new Workbook(this.server, uri, draft, backupId !== undefined);
    this.open.add(workbook);
    const watching = this.watch(workbook);
    workbook.onEdit((edit) => this.edits.fire(edit));
    workbook.onChange(() => this.views.of(uri)?.refresh());
    workbook.onSent(() => this.list(uri));
    workbook.onClose(() => {
      this.open.delete(workbook);
      watching.dispose();
      void this.list(uri);
    });
    // Unsaved edits count for the other files, even while their tab has not been looked at.
    workbook.synced().catch(() => undefined);
    return workbook;
  }

  resolveCustomEditor(workbook: Workbook, panel: vscode.WebviewPanel): void {
    this.views.add(workbook, panel, "workbook");
  }

  saveCustomDocument(workbook: Workbook): Promise<void> {
    return this.saveCustomDocumentAs(workbook, workbook.uri);
  }

  saveCustomDocumentAs(workbook: Workbook, target: vscode.Uri): Promise<void> {
    return workbook.save(target);
  }

  revertCustomDocument(workbook: Workbook): Promise<void> {
    return workbook.revert();
  }

  /** After a reload, VS Code may ask for an earlier backup's id. So all the backups of a workbook are one file. */
  async backupCustomDocument(
    workbook: Workbook,
    { destination }: vscode.CustomDocumentBackupContext,
  ): Promise<vscode.CustomDocumentBackup> {
    const name = createHash("sha256").update(workbook.uri.toString()).digest("hex");
    const file = vscode.Uri.joinPath(destination, "..", name);
    const backup = {
      id: file.toString(),
      delete: () => {
        if (this.latestBackups.get(workbook) === backup) {
          vscode.workspace.fs.delete(file).then(undefined, () => undefined);
        }
      },
    };
    this.latestBackups.set(workbook, backup);
    await vscode.workspace.fs.writeFile(destination, writeBackup(workbook.draft));
    await vscode.workspace.fs.rename(destination, file, { overwrite: true });
    return backup;
  }

  serverStarted(): void {
    for (const workbook of this.open) {
      workbook.serverStarted();
      workbook.synced().catch(() => undefined);
    }
  }

  /** The language client pulls the findings of open texts only. */
  async list(uri: vscode.Uri): Promise<void> {
    try {
      const client = await running(this.server);
      const report = await client.sendRequest(DocumentDiagnosticRequest.type, {
        textDocument: { uri: uri.toString() },
      });
      if (report.kind === "full") {
        this.problems.set(uri, await client.protocol2CodeConverter.asDiagnostics(report.items));
      }
    } catch {
      // The server has stopped, and lists it all when it is back.
    }
  }

  /** A network drive sends no events, so the file is also looked at on coming back from Excel. */
  private watch(workbook: Workbook): vscode.Disposable {
    let told: string | undefined;
    const follow = async () => {
      // While Excel saves, the file is gone or half written. Another event follows.
      const conflict = await workbook.followDisk().catch(() => undefined);
      if (conflict && conflict !== told) {
        told = conflict;
        await this.tellOfConflict(workbook);
      }
    };
    const folder = vscode.Uri.joinPath(workbook.uri, "..");
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, "*"));
    const onEvent = (uri: vscode.Uri) => uri.toString() === workbook.uri.toString() && follow();
    void follow();
    return vscode.Disposable.from(
      watcher,
      watcher.onDidChange(onEvent),
      watcher.onDidCreate(onEvent),
      vscode.window.onDidChangeWindowState(({ focused }) => focused && follow()),
    );
  }

  private async tellOfConflict({ uri }: Workbook): Promise<void> {
    const [copy, discard] = ["Save My Version As…", "Discard My Edits"];
    const chosen = await vscode.window.showWarningMessage(
      `${basename(uri.fsPath)} has changed on disk. Your unsaved edits are kept, but cannot be saved over it.`,
      copy,
      discard,
    );
    if (chosen) {
      await this.views.show(uri);
      await vscode.commands.executeCommand(`workbench.action.files.${chosen === copy ? "saveAs" : "revert"}`);
    }
  }
}

async function restore(uri: vscode.Uri, backup: vscode.Uri): Promise<Draft> {
  try {
    return readBackup(await vscode.workspace.fs.readFile(backup));
  } catch (error) {
    // Saving deletes the backup, but VS Code may still have its id.
    if (error instanceof vscode.FileSystemError && error.code === "FileNotFound") {
      void vscode.window.showWarningMessage(
        `${basename(uri.fsPath)} has no backup of unsaved edits, and opens as it was saved.`,
      );
      return readDraft(uri);
    }
    throw new Error(
      `The unsaved edits of ${basename(uri.fsPath)} cannot be restored from ${backup.fsPath}: ${reasonOf(error)}.`,
    );
  }
}
