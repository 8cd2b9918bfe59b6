import * as vscode from "vscode";
import { address } from "./address";
import type { Place } from "./protocol";
import { sheetUri } from "./sheetUri";
import { isOnlyTable, isWorkbook } from "./tabs";

interface Shown {
  file: vscode.Uri;
  found: readonly vscode.Diagnostic[];
  asTable: boolean;
  sheets: vscode.Uri[];
}

/** Lists the findings of a table under its sheets, where a click leads to the cell, and all others as they come. */
export class Problems implements vscode.FileDecorationProvider, vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection("defineLsp");
  private readonly files = new Map<string, Shown>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChangeFileDecorations = this.changes.event;
  private readonly subscriptions = [
    vscode.window.registerFileDecorationProvider(this),
    vscode.window.tabGroups.onDidChangeTabs(() => this.followTabs()),
  ];

  dispose(): void {
    this.files.clear();
    vscode.Disposable.from(this.collection, this.changes, ...this.subscriptions).dispose();
  }

  /** For the language client, which only ever sets and deletes the findings of one file. */
  forClient(): vscode.DiagnosticCollection {
    return Object.assign(Object.create(this.collection), {
      set: (file: vscode.Uri, found: readonly vscode.Diagnostic[] = []) => this.set(file, found),
      delete: (file: vscode.Uri) => this.set(file, []),
    });
  }

  clear(): void {
    for (const { file } of [...this.files.values()]) {
      this.set(file, []);
    }
  }

  set(file: vscode.Uri, found: readonly vscode.Diagnostic[]): void {
    const asTable = isWorkbook(file) || isOnlyTable(file);
    const bySheet = new Map<string, vscode.Diagnostic[]>();
    const rest: vscode.Diagnostic[] = [];
    for (const diagnostic of found) {
      const place = asTable ? placeOf(diagnostic) : undefined;
      if (place) {
        const its = bySheet.get(place.sheet) ?? [];
        bySheet.set(place.sheet, its);
        its.push(onCell(diagnostic, place));
      } else {
        rest.push(diagnostic);
      }
    }
    const before = this.files.get(file.toString())?.sheets ?? [];
    const now = [...bySheet].map(([sheet, its]): [vscode.Uri, vscode.Diagnostic[]] => [sheetUri(file, sheet), its]);
    this.collection.set([...before.map((uri): [vscode.Uri, undefined] => [uri, undefined]), ...now]);
    this.collection.set(file, rest);
    if (found.length > 0) {
      this.files.set(file.toString(), { file, found, asTable, sheets: now.map(([uri]) => uri) });
    } else {
      this.files.delete(file.toString());
    }
    if (before.length + now.length > 0) {
      this.changes.fire(file);
    }
  }

  private followTabs(): void {
    for (const { file, found, asTable } of [...this.files.values()]) {
      if (!isWorkbook(file) && asTable !== isOnlyTable(file)) {
        this.set(file, found);
      }
    }
  }

  /** The Explorer counts only what is listed under the file itself. */
  provideFileDecoration(file: vscode.Uri): vscode.FileDecoration | undefined {
    const shown = this.files.get(file.toString());
    const grave = shown?.sheets.length ? shown.found.filter((each) => each.severity <= 1) : [];
    if (grave.length === 0) {
      return undefined;
    }
    const hasError = grave.some((each) => each.severity === vscode.DiagnosticSeverity.Error);
    return {
      badge: grave.length > 9 ? "9+" : String(grave.length),
      tooltip: `${grave.length} ${grave.length === 1 ? "problem" : "problems"} in this file`,
      color: new vscode.ThemeColor(hasError ? "list.errorForeground" : "list.warningForeground"),
      propagate: true,
    };
  }
}

function placeOf(diagnostic: vscode.Diagnostic): Place | undefined {
  return (diagnostic as { data?: Place }).data;
}

/** The cell goes first, since the view cuts off the end of a long message. */
function onCell(diagnostic: vscode.Diagnostic, place: Place): vscode.Diagnostic {
  const at = new vscode.Position(place.row, place.column);
  const message = `${place.sheet && `${place.sheet}!`}${address(place)}: ${diagnostic.message}`;
  const { code, source, relatedInformation } = diagnostic;
  return Object.assign(new vscode.Diagnostic(new vscode.Range(at, at), message, diagnostic.severity), {
    code,
    source,
    relatedInformation,
  });
}
