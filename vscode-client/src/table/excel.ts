import { basename } from "node:path";
import * as vscode from "vscode";
import { tableIn, tabsOf, textIn } from "./tabs";

/** Hands a file to the program that the system has for it, which reads the disk. */
export async function openInExcel(file: vscode.Uri): Promise<void> {
  const name = basename(file.fsPath);
  if (vscode.env.remoteName) {
    const said = `${name} is on another machine, so Excel cannot be started from here. Download it from the Explorer.`;
    return void vscode.window.showWarningMessage(said);
  }
  if ([...tabsOf(file, tableIn), ...tabsOf(file, textIn)].some((tab) => tab.isDirty)) {
    const chosen = await vscode.window.showWarningMessage(`Save ${name} first?`, { modal: true }, "Save and Open");
    if (!chosen || !(await vscode.workspace.save(file))) {
      return;
    }
  }
  if (!(await vscode.env.openExternal(file))) {
    void vscode.window.showWarningMessage(`${name} could not be opened. Is there a program for such files?`);
  }
}
