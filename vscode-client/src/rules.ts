import * as vscode from "vscode";
import type { Server } from "./server";

const SCHEME = "define-rule";

/** The rules' pages. They come from the server each time, so one that is open outlives a reload. */
export function rulePages(server: Server): vscode.Disposable[] {
  const choose = async () => {
    const rule = await vscode.window.showQuickPick<vscode.QuickPickItem>(
      server.ask<vscode.QuickPickItem[]>("rules").then((rules) => rules ?? []),
      { placeHolder: "A rule, or a Pinnacle 21 or CDISC id", matchOnDescription: true },
    );
    return rule && show(rule.label);
  };
  return [
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (uri) => server.ask<string>("ruleText", uri.path.slice(1, -".md".length)),
    }),
    vscode.commands.registerCommand("defineLsp.showRule", show),
    vscode.commands.registerCommand("defineLsp.explainRule", choose),
  ];
}

function show(rule: string): Thenable<unknown> {
  return vscode.commands.executeCommand(
    "markdown.showPreviewToSide",
    vscode.Uri.from({ scheme: SCHEME, path: `/${rule}.md` }),
  );
}
