import * as vscode from "vscode";

/**
 * VS Code gives a custom editor no range, but a text editor gets one. So each sheet has a virtual text, in which a
 * line stands for a row and a character for a column, and whoever opens it is passed on to the table.
 */
export const SHEET_SCHEME = "define-sheet";

/** The path is what the Problems view shows, and the query holds what it stands for. */
export function sheetUri(file: vscode.Uri, sheet: string): vscode.Uri {
  const path = sheet ? `${file.path} › ${sheet}` : `${file.path} › table`;
  return file.with({ scheme: SHEET_SCHEME, path, query: JSON.stringify([file.path, sheet]), fragment: "" });
}

export function sheetOf(uri: vscode.Uri): { file: vscode.Uri; sheet: string } {
  const [path = "", sheet = ""]: string[] = JSON.parse(uri.query);
  return { file: uri.with({ scheme: "file", path, query: "" }), sheet };
}

/** The server names a workbook's sheet in a fragment. */
export function fromServer(text: string): vscode.Uri {
  const uri = vscode.Uri.parse(text);
  return uri.scheme === "file" && uri.fragment.startsWith("sheet=")
    ? sheetUri(uri, uri.fragment.slice("sheet=".length))
    : uri;
}
