import * as vscode from "vscode";
import type { Server } from "../server";
import { showPage } from "./page";
import type { Change, Place } from "./protocol";
import { CSV_EDITOR, isWorkbook, tableIn, tabsOf, WORKBOOK_EDITOR } from "./tabs";
import { type TableDocument, TableView } from "./view";

/** The tables that are open. A file has at most one. */
export class Views {
  private readonly open = new Map<string, TableView>();
  /** Cells to land on, in tables that are being opened. */
  private readonly targets = new Map<string, Place>();

  constructor(
    private readonly server: Server,
    private readonly extension: vscode.Uri,
  ) {}

  add(document: TableDocument, panel: vscode.WebviewPanel, kind: "workbook" | "csv"): TableView {
    const key = document.uri.toString();
    const view = new TableView(this.server, document, panel);
    this.open.set(key, view);
    panel.onDidDispose(() => this.open.get(key) === view && this.open.delete(key));
    showPage(panel.webview, this.extension, kind);
    this.land(key);
    return view;
  }

  of(uri: vscode.Uri): TableView | undefined {
    return this.open.get(uri.toString());
  }

  all(): TableView[] {
    return [...this.open.values()];
  }

  /** It is no preview, since the next click on a problem would take its tab. */
  async show(file: vscode.Uri, place?: Place, column?: vscode.ViewColumn): Promise<void> {
    const viewColumn = tabsOf(file, tableIn)[0]?.group.viewColumn ?? column;
    const editor = isWorkbook(file) ? WORKBOOK_EDITOR : CSV_EDITOR;
    if (place) {
      this.targets.set(file.toString(), place);
    }
    await vscode.commands.executeCommand("vscode.openWith", file, editor, { viewColumn, preview: false });
    this.land(file.toString());
  }

  /** Opens the table, so that the change can be seen, undone and saved. */
  async change(file: vscode.Uri, changes: Change[]): Promise<void> {
    await this.show(file);
    const view = this.of(file);
    if (!view) {
      throw new Error(`${vscode.workspace.asRelativePath(file)} could not be opened, so it was not changed.`);
    }
    await view.change(changes);
    const written = changes.find((each) => each.kind === "set");
    if (written) {
      view.reveal(written);
    }
  }

  private land(key: string): void {
    const [view, place] = [this.open.get(key), this.targets.get(key)];
    if (view && place) {
      this.targets.delete(key);
      view.reveal(place);
    }
  }
}
