import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** The page holds nothing of the file; cells come by message. It runs one script, and can reach nothing. */
export function showPage(webview: vscode.Webview, extension: vscode.Uri, kind: "workbook" | "csv"): void {
  const folder = vscode.Uri.joinPath(extension, "target", "grid");
  const own = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(folder, name));
  const nonce = randomBytes(16).toString("hex");
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data:; base-uri 'none'; form-action 'none'`;
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" nonce="${nonce}" href="${own("main.css")}">
</head>
<body data-kind="${kind}" data-vscode-context='{"preventDefaultContextMenuItems": true}'>
<script nonce="${nonce}" src="${own("main.js")}"></script>
</body>
</html>`;
}
