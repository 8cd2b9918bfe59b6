import { randomBytes } from "node:crypto";
import * as vscode from "vscode";
import type { FromPage, ToPage } from "./messages";

/** One webview, made when it is first shown and again after the user has closed it. */
export class Panel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private ready: Promise<void> = Promise.resolve();

  constructor(
    private readonly type: string,
    private readonly extension: vscode.Uri,
    private readonly receive: (message: FromPage) => Promise<void>,
  ) {}

  get isOpen(): boolean {
    return this.panel !== undefined;
  }

  get column(): vscode.ViewColumn | undefined {
    return this.panel?.viewColumn;
  }

  show(title: string, viewColumn: vscode.ViewColumn): void {
    this.panel ??= this.create(viewColumn);
    this.panel.title = title;
    this.panel.reveal(undefined, true);
  }

  async post(message: ToPage): Promise<void> {
    await this.ready;
    await this.panel?.webview.postMessage(message);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  /** What is shown comes from the user's stylesheet, so only our script runs and nothing is loaded. */
  private create(viewColumn: vscode.ViewColumn): vscode.WebviewPanel {
    const folder = vscode.Uri.joinPath(this.extension, "target", "viewer");
    const panel = vscode.window.createWebviewPanel(
      this.type,
      "",
      { viewColumn, preserveFocus: true },
      {
        enableScripts: true,
        enableForms: false,
        enableFindWidget: true,
        retainContextWhenHidden: true,
        localResourceRoots: [folder],
      },
    );
    const own = (name: string) => panel.webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
    const nonce = randomBytes(16).toString("hex");
    const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'unsafe-inline' ${panel.webview.cspSource}; img-src data:; base-uri 'none'; form-action 'none'`;
    panel.webview.html = `<!DOCTYPE html><html lang="en"><head><meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${policy}"><link rel="stylesheet" href="${own("main.css")}">
</head><body><script nonce="${nonce}" src="${own("main.js")}"></script></body></html>`;
    this.ready = new Promise((done) => {
      panel.webview.onDidReceiveMessage((message: FromPage) =>
        message.type === "ready"
          ? done()
          : this.receive(message).catch((error: Error) => vscode.window.showErrorMessage(error.message)),
      );
      panel.onDidDispose(() => {
        this.panel = undefined;
        done();
      });
    });
    return panel;
  }
}
