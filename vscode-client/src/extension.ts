import * as vscode from "vscode";
import { commands } from "./commands";
import { conversions } from "./conversions";
import { encodingGuard } from "./encoding";
import { fixAllOnSave } from "./save";
import { DOCUMENTS, Server } from "./server";
import { statusItem } from "./status";
import { tableEditor } from "./table";

const STUDY_TEXT = /cdisc\.org\/ns\/def|\bTSPARMCD\b|\bUSUBJID\b.*Unique Subject/i;
let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const own = new Server(context);
  server = own;
  const startFor = (document: vscode.TextDocument) => {
    if (
      vscode.languages.match(DOCUMENTS, document) &&
      STUDY_TEXT.test(document.getText(new vscode.Range(0, 0, 80, 0)))
    ) {
      void own.client();
    }
  };
  context.subscriptions.push(
    ...commands(own),
    ...conversions(own),
    ...statusItem(own),
    fixAllOnSave(own),
    vscode.workspace.onDidOpenTextDocument(startFor),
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
    await own.client();
  }
}

/** Any XML file activates the extension, but Java starts only for a study. */
async function hasStudyFiles(events: string[]): Promise<boolean> {
  const globs = events.flatMap((event) => event.split("workspaceContains:").slice(1));
  const found = await Promise.all(globs.map((glob) => vscode.workspace.findFiles(glob, "**/node_modules/**", 1)));
  return found.flat().length > 0;
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
