import * as vscode from "vscode";
import { preview } from "./preview";
import type { Server } from "./server";

export function commands(server: Server): vscode.Disposable[] {
  return Object.entries({ checkWorkspace, explainRule, getTerminology, preview, restart: () => server.restart() }).map(
    ([name, run]) => vscode.commands.registerCommand(`defineLsp.${name}`, () => run(server)),
  );
}

async function checkWorkspace(server: Server): Promise<void> {
  await server.ask("checkWorkspace");
  await vscode.commands.executeCommand("workbench.actions.view.problems");
}

async function explainRule(server: Server): Promise<void> {
  const rules = await server.ask<vscode.QuickPickItem[]>("rules");
  const rule = await vscode.window.showQuickPick(rules ?? [], {
    placeHolder: "A rule, or a Pinnacle 21 or CDISC id",
    matchOnDescription: true,
  });
  const page = rule && (await server.ask<string>("rulePage", rule.label));
  if (page) {
    await vscode.commands.executeCommand("markdown.showPreview", vscode.Uri.parse(page));
  }
}

async function getTerminology(server: Server): Promise<void> {
  const model = await vscode.window.showQuickPick(["SDTM", "SEND", "ADaM"], {
    placeHolder: "The terminology to download from NCI",
  });
  const date =
    model &&
    (await vscode.window.showInputBox({
      prompt: "The date of the release",
      validateInput: (text) => (/^\d{4}-\d\d-\d\d$/.test(text) ? undefined : "Write it as 2025-03-28."),
    }));
  if (model && date) {
    const title = `Getting ${model} terminology ${date}`;
    const said = await vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, () =>
      server.run(["terminology", "get", model.toLowerCase(), date]),
    );
    void vscode.window.showInformationMessage(said);
    await server.restart();
  }
}
