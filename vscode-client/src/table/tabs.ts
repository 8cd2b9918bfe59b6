import * as vscode from "vscode";

export const WORKBOOK_EDITOR = "defineLsp.workbook";
export const CSV_EDITOR = "defineLsp.csv";

export function isCsv(uri: vscode.Uri): boolean {
  return uri.scheme === "file" && /\.[ct]sv$/i.test(uri.path);
}

export function isWorkbook(uri: vscode.Uri): boolean {
  return uri.scheme === "file" && /\.xls[xm]?$/i.test(uri.path);
}

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

export function textIn(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
}

export function tableIn(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  const input = tab?.input;
  return input instanceof vscode.TabInputCustom && [WORKBOOK_EDITOR, CSV_EDITOR].includes(input.viewType)
    ? input.uri
    : undefined;
}

export function tabsOf(uri: vscode.Uri, shown: typeof textIn): vscode.Tab[] {
  return allTabs().filter((tab) => shown(tab)?.toString() === uri.toString());
}

/** Whether a CSV file is open as a table, and not as text too. */
export function isOnlyTable(uri: vscode.Uri): boolean {
  return tabsOf(uri, tableIn).length > 0 && tabsOf(uri, textIn).length === 0;
}

/** The file that is being edited, as a text or as a table. */
export function activeFile(): vscode.Uri | undefined {
  return tableIn(vscode.window.tabGroups.activeTabGroup.activeTab) ?? vscode.window.activeTextEditor?.document.uri;
}
