import * as vscode from "vscode";
import { commands } from "./commands";
import { conversions } from "./conversions";
import { encodingGuard } from "./encoding";
import { preview } from "./preview";
import { rulePages } from "./rules";
import { fixAllOnSave } from "./save";
import { DOCUMENTS, Server } from "./server";
import { statusItem } from "./status";
import { tableEditor } from "./table";

const IDLE_MS = 60_000;
let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const own = new Server(context);
  server = own;
  let idle: NodeJS.Timeout | undefined;
  // Only the server can tell a study's file from any other. Where it finds none, Java need not stay.
  const start = async () => {
    clearTimeout(idle);
    idle = setTimeout(async () => {
      if (own.isStarted && (await own.ask<number>("studyFiles")) === 0) {
        await own.stop();
      }
    }, IDLE_MS);
    await own.client();
  };
  const startFor = (document: vscode.TextDocument) => {
    if (vscode.languages.match(DOCUMENTS, document)) {
      void start();
    }
  };
  context.subscriptions.push(
    ...commands(own, context),
    ...rulePages(own),
    ...preview(own, context),
    ...conversions(own),
    ...statusItem(own),
    fixAllOnSave(own),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidSaveTextDocument(startFor),
    ...encodingGuard(own),
    ...tableEditor(own, context),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (
        own.isStarted &&
        ["javaHome", "terminology"].some((name) => change.affectsConfiguration(`defineLsp.${name}`))
      ) {
        void own.restart();
      }
    }),
  );
  vscode.workspace.textDocuments.forEach(startFor);
  if (await hasStudyFiles(context.extension.packageJSON.activationEvents)) {
    await start();
  }
}

/** Files that may be a study's are checked before the user opens one. */
async function hasStudyFiles(events: string[]): Promise<boolean> {
  const globs = events.flatMap((event) => event.split("workspaceContains:").slice(1));
  const found = await Promise.all(globs.map((glob) => vscode.workspace.findFiles(glob, "**/node_modules/**", 1)));
  return found.flat().length > 0;
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
