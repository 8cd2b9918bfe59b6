import * as vscode from "vscode";
import type { Server } from "../server";
import type { Change } from "./protocol";
import { request, running } from "./requests";
import type { Views } from "./views";

/** A CSV file stays a text of VS Code's, which undoes, saves and backs it up. The server words each edit. */
export class CsvEditor implements vscode.CustomTextEditorProvider {
  constructor(
    private readonly server: Server,
    private readonly views: Views,
  ) {}

  resolveCustomTextEditor(document: vscode.TextDocument, panel: vscode.WebviewPanel): void {
    const { uri } = document;
    const apply = (changes: Change[]) => this.apply(document, changes);
    // The language client sends a text's edits before any request.
    const view = this.views.add({ uri, apply, synced: () => Promise.resolve() }, panel, "csv");
    const edits = vscode.workspace.onDidChangeTextDocument((change) => {
      if (change.document.uri.toString() === uri.toString() && change.contentChanges.length > 0) {
        view.refresh();
      }
    });
    panel.onDidDispose(() => edits.dispose());
  }

  private async apply(document: vscode.TextDocument, changes: Change[]): Promise<void> {
    const { version, uri } = document;
    const answer = await request(this.server, "csvEdit", uri, { changes });
    const edit = await (await running(this.server)).protocol2CodeConverter.asWorkspaceEdit(answer);
    if (edit.size > 0 && (document.version !== version || !(await vscode.workspace.applyEdit(edit)))) {
      throw new Error(`${vscode.workspace.asRelativePath(uri)} is read-only, or has just been changed elsewhere.`);
    }
  }
}
