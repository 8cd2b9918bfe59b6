import { basename } from "node:path";
import * as vscode from "vscode";
import { DOCUMENTS, type Server } from "./server";
import { request } from "./table/requests";

/** From VS Code 1.100 on. */
type OpenIn = (uri: vscode.Uri, options: { encoding: string }) => Thenable<vscode.TextDocument>;

/** Warns when VS Code has read a file in the wrong encoding, since a save would then lose characters for good. */
export function encodingGuard(server: Server): vscode.Disposable[] {
  const warned = new WeakSet<vscode.TextDocument>();
  const look = async (document: vscode.TextDocument) => {
    if (!server.isStarted || !vscode.languages.match(DOCUMENTS, document) || !document.getText().includes("\ufffd")) {
      return;
    }
    const encoding = await request(server, "encoding", document.uri, {}).catch(() => undefined);
    if (encoding?.misread && !warned.has(document)) {
      warned.add(document);
      await offer(document, encoding.name);
      warned.delete(document);
    }
  };
  const edited = new WeakSet<vscode.TextDocument>();
  return [
    vscode.workspace.onDidOpenTextDocument(look),
    server.onChange(() => server.failed || vscode.workspace.textDocuments.map(look)),
    // Again when it is read anew, and on the first edit, in case the warning was closed.
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (!document.isDirty) {
        edited.delete(document);
        void look(document);
      } else if (!edited.has(document)) {
        edited.add(document);
        void look(document);
      }
    }),
  ];
}

async function offer(document: vscode.TextDocument, encoding: string): Promise<void> {
  const name = basename(document.fileName);
  const chosen = await vscode.window.showErrorMessage(
    `${name} is in ${encoding}, but VS Code has read it otherwise. Saving it now would turn characters such as ’ into \ufffd for good.`,
    `Reopen as ${encoding}`,
  );
  if (!chosen) {
    return;
  }
  if (document.isDirty) {
    const said = `${name} has unsaved edits, which reopening would lose. Copy what you need, and undo them first.`;
    await vscode.window.showWarningMessage(said, { modal: true });
    return offer(document, encoding);
  }
  if ("encoding" in document) {
    const id = encoding.toLowerCase().replace(/[^a-z0-9]/g, "");
    const reopened = await (vscode.workspace.openTextDocument as OpenIn)(document.uri, { encoding: id });
    if (!reopened.getText().includes("\ufffd")) {
      return;
    }
  }
  await vscode.window.showTextDocument(document);
  void vscode.window.showInformationMessage(`Choose "Reopen with Encoding", and then ${encoding}.`);
  await vscode.commands.executeCommand("workbench.action.editor.changeEncoding");
}
