import type * as vscode from "vscode";
import type * as lsp from "vscode-languageclient/node";
import type { Server } from "../server";
import type { Change, Contents, Encoding, Place, Problem, Trial } from "./protocol";

/** A fix changes one workbook's cells, or texts, or both. */
export interface CellFix {
  command?: lsp.Command;
  title: string;
  /** The URI of the file that the changes are for. */
  workbook?: string;
  changes: Change[];
  edit?: lsp.WorkspaceEdit;
}

/** What each request takes besides the file's URI, and what it gives. */
interface Requests {
  isTable: [object, boolean];
  encoding: [object, Encoding];
  table: [{ since: number }, Contents];
  tableProblems: [object, Problem[]];
  tableFixAll: [object, CellFix | null];
  sheetText: [{ sheet: string }, string];
  cellAt: [{ position: lsp.Position }, Place | null];
  cellTrial: [Place & { text: string }, Trial];
  cellHover: [Place, string];
  cellFixes: [Place, CellFix[]];
  cellDefinition: [Place, lsp.Location[]];
  cellRename: [Place & { text: string }, CellFix];
  csvEdit: [{ changes: Change[] }, lsp.WorkspaceEdit];
  openWorkbook: [{ content: string; steps: Change[][] }, null];
  changeWorkbook: [{ keep: number; steps: Change[][] }, null];
  saveWorkbook: [{ target: string; expected?: string }, string];
  closeWorkbook: [object, null];
}

export async function running(server: Server): Promise<lsp.LanguageClient> {
  const client = await server.client();
  if (!client) {
    throw new Error("Define LSP is not running. Mend the cause, then run Define LSP: Restart the Server.");
  }
  return client;
}

export async function request<Name extends keyof Requests>(
  server: Server,
  name: Name,
  uri: vscode.Uri,
  params: Requests[Name][0],
): Promise<Requests[Name][1]> {
  return (await running(server)).sendRequest(`defineLsp/${name}`, { ...params, uri: uri.toString() });
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
