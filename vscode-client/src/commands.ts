import { cpSync } from "node:fs";
import * as vscode from "vscode";
import type { CodeAction, WorkspaceEdit } from "vscode-languageclient";
import type { Server } from "./server";
import { activeFile } from "./table/tabs";
import { getTerminology } from "./terminology";

interface MissingVariable {
  dataset: string;
  name: string;
  label: string;
  core: string;
}

export function commands(server: Server, context: vscode.ExtensionContext): vscode.Disposable[] {
  const all = {
    checkWorkspace: () => checkWorkspace(server),
    getTerminology: (product?: unknown, date?: unknown) => getTerminology(server, product, date),
    addVariable: (file?: string, dataset?: string) => addVariable(server, file ?? activeFile()?.toString(), dataset),
    explainFinding: (file: string, fingerprint: string, places: string) =>
      explainFinding(server, file, fingerprint, places),
    openExample: (file?: unknown) => openExample(context, file),
    restart: () => server.restart(),
  };
  return Object.entries(all).map(([name, run]) => vscode.commands.registerCommand(`defineLsp.${name}`, run));
}

async function checkWorkspace(server: Server): Promise<void> {
  await server.ask("checkWorkspace");
  await vscode.commands.executeCommand("workbench.actions.view.problems");
}

async function addVariable(server: Server, file?: string, only?: string): Promise<void> {
  const missing = (file && (await server.ask<MissingVariable[]>("missingVariables", file))) || [];
  if (!file || missing.length === 0) {
    throw new Error(
      "Open a define.xml 2.0 or 2.1, or a spec, with a standard dataset that lacks a variable of its guide.",
    );
  }
  const chosen = await vscode.window.showQuickPick(
    missing
      .filter(({ dataset }) => !only || dataset === only)
      .map(({ dataset, name, label, core }) => ({
        label: `${dataset}.${name}`,
        description: `${label} (${core})`,
        dataset,
        name,
      })),
    { placeHolder: "A variable of the guide", matchOnDescription: true },
  );
  const action = chosen && (await server.ask<CodeAction>("addVariable", file, chosen.dataset, chosen.name));
  if (action) {
    await apply(server, action.edit);
    await (action.command &&
      vscode.commands.executeCommand(action.command.command, ...(action.command.arguments ?? [])));
    vscode.window.setStatusBarMessage(action.title.replace(/^Add/, "Added"), 15_000);
  }
}

async function explainFinding(server: Server, file: string, fingerprint: string, places: string): Promise<void> {
  const reason = await vscode.window.showInputBox({
    prompt: "Why may this finding stand? The reason goes into define-lsp.yaml, and into the reviewer's guide table.",
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() ? undefined : "Give a reason."),
  });
  const edit = reason && (await server.ask<WorkspaceEdit>("explain", file, fingerprint, places, reason));
  for (const changed of edit ? await apply(server, edit) : []) {
    if (!(await (await vscode.workspace.openTextDocument(changed)).save())) {
      throw new Error(`${vscode.workspace.asRelativePath(changed)} has the reason, but could not be saved.`);
    }
    vscode.window.setStatusBarMessage(`Explained in ${vscode.workspace.asRelativePath(changed)}`, 15_000);
  }
}

/** Returns the files that it has changed. */
async function apply(server: Server, edit: WorkspaceEdit | undefined): Promise<vscode.Uri[]> {
  const own = await (await server.client())?.protocol2CodeConverter.asWorkspaceEdit(edit);
  if (own && !(await vscode.workspace.applyEdit(own))) {
    throw new Error("A file has changed meanwhile. Try it again.");
  }
  return own?.entries().map(([file]) => file) ?? [];
}

/** The user plays with a copy, which keeps their edits. */
async function openExample(context: vscode.ExtensionContext, file: unknown): Promise<void> {
  const copy = vscode.Uri.joinPath(vscode.Uri.file(context.globalStorageUri.fsPath), "HTN-201");
  cpSync(context.asAbsolutePath("target/example"), copy.fsPath, { recursive: true, force: false });
  await vscode.commands.executeCommand(
    "vscode.open",
    vscode.Uri.joinPath(copy, file === "ts.csv" ? file : "define.xml"),
    vscode.ViewColumn.Two,
  );
}
