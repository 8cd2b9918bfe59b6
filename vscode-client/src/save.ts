import * as vscode from "vscode";
import { CodeActionRequest } from "vscode-languageclient/node";
import { DOCUMENTS, type Server } from "./server";

export function fixAllOnSave(server: Server): vscode.Disposable {
  return vscode.workspace.onWillSaveTextDocument(({ document, reason, waitUntil }) => {
    const wanted = vscode.workspace.getConfiguration("defineLsp", document).get("fixAllOnSave", false);
    // Saving after a delay comes while the user is still typing.
    if (
      wanted &&
      server.isStarted &&
      reason !== vscode.TextDocumentSaveReason.AfterDelay &&
      vscode.languages.match(DOCUMENTS, document)
    ) {
      waitUntil(safeEdits(server, document));
    }
  });
}

async function safeEdits(server: Server, document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
  const client = await server.client();
  const start = { line: 0, character: 0 };
  const actions = await client?.sendRequest(CodeActionRequest.type, {
    textDocument: { uri: document.uri.toString() },
    range: { start, end: start },
    context: { diagnostics: [], only: ["source.fixAll"] },
  });
  const action = actions?.[0];
  const edit =
    action && "edit" in action ? await client?.protocol2CodeConverter.asWorkspaceEdit(action.edit) : undefined;
  return edit?.get(document.uri) ?? [];
}
