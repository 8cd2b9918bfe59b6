import * as vscode from "vscode";
import type { Server } from "./server";

const OTHER = "Another date...";

/** A quick fix gives the product and, where the file declares one, the date. */
export async function getTerminology(server: Server, given?: unknown, declared?: unknown): Promise<void> {
  const product =
    typeof given === "string"
      ? given
      : await vscode.window.showQuickPick(["SDTM", "SEND", "ADaM"], {
          placeHolder: "The terminology to download from NCI",
        });
  const date = product && (typeof declared === "string" && declared ? declared : await chooseDate(server, product));
  if (product && date) {
    const title = `Getting ${product} terminology ${date}`;
    const said = await vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, () =>
      server.run(["terminology", "get", product.toLowerCase(), date]),
    );
    void vscode.window.showInformationMessage(said);
    await server.restart();
  }
}

async function chooseDate(server: Server, product: string): Promise<string | undefined> {
  const known = (await server.ask<string[]>("releases", product)) ?? [];
  const chosen = await vscode.window.showQuickPick([...known.reverse(), OTHER], {
    placeHolder: `The release of ${product} terminology`,
  });
  return chosen !== OTHER
    ? chosen
    : vscode.window.showInputBox({
        prompt: "The date of the release",
        validateInput: (text) => (/^\d{4}-\d\d-\d\d$/.test(text) ? undefined : "Write it as 2025-03-28."),
      });
}
