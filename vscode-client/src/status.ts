import * as vscode from "vscode";
import type { Server } from "./server";
import { activeFile, tableIn } from "./table/tabs";

/** Shows the standard and terminology of the file being edited, or that nothing is being checked. */
export function statusItem(server: Server): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem("defineLsp.status", vscode.StatusBarAlignment.Right);
  item.name = "Define LSP";
  const update = async () => {
    const uri = activeFile()?.toString();
    const standard =
      uri && server.isStarted && !server.failed ? await server.ask<string>("status", uri).catch(() => "") : "";
    item.text = server.failed ? "$(error) Define LSP is not running" : `$(checklist) ${standard}`;
    item.command = server.failed ? "defineLsp.restart" : "defineLsp.getTerminology";
    item.tooltip = server.failed ? "Restart" : "Get terminology";
    if (server.failed || standard) {
      item.show();
    } else {
      item.hide();
    }
  };
  return [
    item,
    server.onChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.tabGroups.onDidChangeTabs(({ opened, changed }) => [...opened, ...changed].some(tableIn) && update()),
    vscode.workspace.onDidSaveTextDocument(update),
  ];
}
