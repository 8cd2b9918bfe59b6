import * as vscode from "vscode";
import type { Server } from "../server";
import type { Place } from "./protocol";
import { request } from "./requests";
import { SHEET_SCHEME, sheetOf, sheetUri } from "./sheetUri";
import { allTabs, isCsv, isOnlyTable, isWorkbook, tableIn, tabsOf, textIn } from "./tabs";
import type { Views } from "./views";

const AS_TEXT = "defineLsp.asText";
const MOST_REMEMBERED = 200;
/** "Reopen Editor With" closes the table and opens the text at one go. */
const AT_ONE_GO_MS = 500;

/** The CSV files that the user has chosen to see as text. */
interface AsText {
  version: 1;
  files: string[];
}

/**
 * Leads from where VS Code lands to the table. Our editors are no file's default, since only the server can tell
 * whether a workbook is ours: VS Code opens the file as text, and that tab is then exchanged.
 */
export class Opening implements vscode.TextDocumentContentProvider {
  private readonly closedAt = new Map<string, number>();
  private readonly texts = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.texts.event;

  constructor(
    private readonly server: Server,
    private readonly views: Views,
    private readonly state: vscode.Memento,
  ) {}

  start(): vscode.Disposable[] {
    for (const tab of allTabs().filter((each) => each.isActive)) {
      this.opened(tab);
    }
    for (const editor of vscode.window.visibleTextEditors) {
      void this.passOn(editor);
    }
    return [
      vscode.workspace.registerTextDocumentContentProvider(SHEET_SCHEME, this),
      vscode.window.onDidChangeVisibleTextEditors((editors) => editors.map((editor) => this.passOn(editor))),
      vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        for (const table of closed.flatMap((tab) => tableIn(tab) ?? [])) {
          this.closedAt.set(table.toString(), Date.now());
        }
        for (const tab of opened) {
          this.opened(tab);
        }
      }),
    ];
  }

  provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const { file, sheet } = sheetOf(uri);
    return request(this.server, "sheetText", file, { sheet });
  }

  /** A virtual text that VS Code still holds must have a line for each row. */
  changed(file: vscode.Uri): void {
    for (const { uri } of vscode.workspace.textDocuments) {
      if (uri.scheme === SHEET_SCHEME && sheetOf(uri).file.toString() === file.toString()) {
        this.texts.fire(uri);
      }
    }
  }

  async openAsTable(file: vscode.Uri): Promise<void> {
    await this.remember(file, false);
    await this.exchange(file, tabsOf(file, textIn)[0]);
  }

  async openAsText(file: vscode.Uri): Promise<void> {
    await this.remember(file, true);
    await vscode.commands.executeCommand("vscode.openWith", file, "default", { preview: false });
    await vscode.window.tabGroups.close(
      tabsOf(file, tableIn).filter((tab) => !tab.isDirty),
      true,
    );
  }

  /** A place in a CSV file that is open as a table becomes its cell. */
  async redirect({ uri, range }: vscode.Location): Promise<vscode.Location> {
    const cell = isCsv(uri) && isOnlyTable(uri) ? await this.cellAt(uri, range.start) : undefined;
    return cell
      ? new vscode.Location(sheetUri(uri, cell.sheet), new vscode.Position(cell.row, cell.column))
      : new vscode.Location(uri, range);
  }

  async goTo(location: vscode.Location): Promise<void> {
    const { uri, range } = await this.redirect(location);
    if (uri.scheme === SHEET_SCHEME) {
      await this.showCell(uri, range.start);
    } else {
      await vscode.window.showTextDocument(uri, { selection: range });
    }
  }

  private showCell(uri: vscode.Uri, { line, character }: vscode.Position, column?: vscode.ViewColumn): Promise<void> {
    const { file, sheet } = sheetOf(uri);
    return this.views.show(file, { sheet, row: line, column: character }, column);
  }

  private async passOn(editor: vscode.TextEditor): Promise<void> {
    const { uri } = editor.document;
    // One without a column is a preview inside another editor.
    if (uri.scheme === SHEET_SCHEME && editor.viewColumn !== undefined) {
      await settled();
      await this.showCell(uri, editor.selection.start, editor.viewColumn);
      await vscode.window.tabGroups.close(tabsOf(uri, textIn), true);
    }
  }

  private opened(tab: vscode.Tab): void {
    const file = textIn(tab);
    if (file && (isWorkbook(file) || isCsv(file))) {
      // Without a server, the file stays as VS Code has opened it.
      this.considerTable(file, Date.now()).catch(() => undefined);
    }
  }

  private async considerTable(file: vscode.Uri, openedAt: number): Promise<void> {
    if (isCsv(file)) {
      const wanted = vscode.workspace.getConfiguration("defineLsp", file).get("openCsvAsTable", true);
      if (!wanted || this.asText().includes(file.toString())) {
        return;
      }
      // Reading it starts the server.
      await vscode.workspace.openTextDocument(file);
    }
    if ((isCsv(file) && !this.server.isStarted) || !(await request(this.server, "isTable", file, {}))) {
      return;
    }
    const [tab] = tabsOf(file, textIn);
    if (isCsv(file) && Math.abs((this.closedAt.get(file.toString()) ?? 0) - openedAt) < AT_ONE_GO_MS) {
      await this.remember(file, true);
    } else if (tab?.isActive && !tab.isDirty) {
      await this.exchange(file, tab);
    }
  }

  private async exchange(file: vscode.Uri, tab: vscode.Tab | undefined): Promise<void> {
    await settled();
    const at = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === file.toString())
      ?.selection.start;
    const cell = at && (at.line > 0 || at.character > 0) ? await this.cellAt(file, at) : undefined;
    await this.views.show(file, cell, tab?.group.viewColumn);
    await vscode.window.tabGroups.close(
      tabsOf(file, textIn).filter((each) => !each.isDirty),
      true,
    );
  }

  private async cellAt(file: vscode.Uri, { line, character }: vscode.Position): Promise<Place | undefined> {
    return (await request(this.server, "cellAt", file, { position: { line, character } })) ?? undefined;
  }

  private asText(): string[] {
    const stored = this.state.get<AsText>(AS_TEXT);
    return stored?.version === 1 ? stored.files : [];
  }

  private remember(file: vscode.Uri, asText: boolean): Thenable<void> {
    const others = this.asText().filter((each) => each !== file.toString());
    const files = (asText ? [...others, file.toString()] : others).slice(-MOST_REMEMBERED);
    return this.state.update(AS_TEXT, { version: 1, files } satisfies AsText);
  }
}

/** An editor's selection is sent after the editor itself, but before the answer to a later call. */
async function settled(): Promise<void> {
  await vscode.commands.executeCommand("setContext", "defineLsp.opening", false);
}
