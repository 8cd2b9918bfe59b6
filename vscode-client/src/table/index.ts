import * as vscode from "vscode";
import { type LanguageClient, State } from "vscode-languageclient/node";
import type { Server } from "../server";
import { CsvEditor } from "./csvEditor";
import { openInExcel } from "./excel";
import { Opening } from "./opening";
import { Problems } from "./problems";
import type { Change } from "./protocol";
import { fromServer } from "./sheetUri";
import { activeFile, CSV_EDITOR, isWorkbook, WORKBOOK_EDITOR } from "./tabs";
import { Views } from "./views";
import { WorkbookEditor } from "./workbookEditor";

const OPTIONS = { webviewOptions: { retainContextWhenHidden: true }, supportsMultipleEditorsPerDocument: false };

/** Puts the table editor together. It must come before the server's first start. */
export function tableEditor(server: Server, context: vscode.ExtensionContext): vscode.Disposable[] {
  const problems = new Problems();
  const views = new Views(server, context.extensionUri);
  const opening = new Opening(server, views, context.workspaceState);
  const workbooks = new WorkbookEditor(server, views, problems);
  const listen = (client: LanguageClient) => {
    client.onNotification("defineLsp/tableOutdated", (params: { uri: string }) => {
      const file = vscode.Uri.parse(params.uri);
      opening.changed(file);
      views.of(file)?.refresh();
      if (isWorkbook(file)) {
        void workbooks.list(file);
      }
    });
    client.onDidChangeState(({ newState }) => {
      if (newState === State.Running) {
        workbooks.serverStarted();
        for (const view of views.all()) {
          view.reload();
        }
      }
    });
  };
  server.extend(listen, {
    initializationOptions: { tableEditor: true },
    uriConverters: { code2Protocol: (uri) => uri.toString(), protocol2Code: fromServer },
    diagnosticCollectionProvider: { create: () => problems.forClient(), dispose: () => problems.clear() },
    middleware: {
      provideDefinition: async (document, position, token, next) => {
        const found = await next(document, position, token);
        return Array.isArray(found) && found.every((each) => each instanceof vscode.Location)
          ? Promise.all(found.map((each) => opening.redirect(each)))
          : found;
      },
    },
  });
  const onFile = (name: string, run: (file: vscode.Uri) => Promise<void>) =>
    vscode.commands.registerCommand(`defineLsp.${name}`, (given?: unknown) => {
      const file = given instanceof vscode.Uri ? given : activeFile();
      return file && run(file);
    });
  return [
    problems,
    problems.onDidChangeFileDecorations((file) => opening.changed(file)),
    vscode.window.registerCustomEditorProvider(WORKBOOK_EDITOR, workbooks, OPTIONS),
    vscode.window.registerCustomEditorProvider(CSV_EDITOR, new CsvEditor(server, views), OPTIONS),
    onFile("openAsTable", (file) => opening.openAsTable(file)),
    onFile("openAsText", (file) => opening.openAsText(file)),
    onFile("openInExcel", openInExcel),
    vscode.commands.registerCommand("defineLsp.table.goTo", (location: vscode.Location) => opening.goTo(location)),
    vscode.commands.registerCommand("defineLsp.table.change", (uri: string, changes: Change[]) =>
      views.change(vscode.Uri.parse(uri), changes),
    ),
    ...opening.start(),
  ];
}
