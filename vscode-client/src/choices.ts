import { existsSync, statSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import * as vscode from "vscode";
import { activeFile, allTabs, isWorkbook, tableIn } from "./table/tabs";

const MOST_LISTED = 200;

/** What a command reads. */
export interface Input {
  title: string;
  /** In lower case. */
  extensions: string[];
  /** A folder will do too. */
  folders: boolean;
}

/** Where a command writes, and the option that lets it if that exists. */
export interface Output {
  path: string;
  flags: ("--force" | "--update")[];
}

/** The user has closed a question, which ends the command in silence. */
export function answered<T>(answer: T | undefined): T {
  if (answer === undefined) {
    throw new vscode.CancellationError();
  }
  return answer;
}

export async function choose<T extends vscode.QuickPickItem>(placeHolder: string, items: T[]): Promise<T> {
  return answered(await vscode.window.showQuickPick(items, { placeHolder, ignoreFocusOut: true }));
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function shown(path: string): string {
  return vscode.workspace.asRelativePath(path);
}

export async function filesWith(extensions: string[]): Promise<string[]> {
  const glob = `**/*.{${extensions.flatMap((each) => [each, each.toUpperCase()]).join(",")}}`;
  const found = await vscode.workspace.findFiles(glob, "**/node_modules/**", MOST_LISTED);
  return found.map((uri) => uri.fsPath).sort();
}

/** On Windows one dialog cannot offer both files and folders. */
export async function browse(title: string, extensions?: string[]): Promise<string> {
  const chosen = await vscode.window.showOpenDialog({
    title,
    canSelectFiles: extensions !== undefined,
    canSelectFolders: extensions === undefined,
    filters: extensions && { Files: extensions },
  });
  return answered(chosen?.[0]).fsPath;
}

/** Lists the workspace's files of a kind, the one being edited first. */
export async function chooseInput(input: Input, except?: string): Promise<string> {
  const active = activeFile()?.fsPath;
  const files = (await filesWith(input.extensions)).filter((path) => path !== except);
  const listed = [...files.filter((path) => path === active), ...files.filter((path) => path !== active)];
  const { find } = await choose(input.title, [
    ...listed.map((path) => ({ label: shown(path), find: async () => path })),
    { label: "$(file) Another file…", find: () => browse(input.title, input.extensions) },
    ...(input.folders ? [{ label: "$(folder) A folder…", find: () => browse(input.title) }] : []),
  ]);
  return find();
}

/**
 * Asks for a path beside the input. A save dialog would ask to replace a file that is only to be updated.
 *
 * @param ending what the name must match, and the words that say so
 */
export async function chooseOutput(
  input: string,
  suggested: string,
  ending: [RegExp, string],
  canUpdate = false,
): Promise<Output> {
  const folder = dirname(input);
  // Explorer's "Copy as path" puts quotes around it.
  const pathOf = (text: string) => resolve(folder, text.trim().replace(/^"(.*)"$/, "$1"));
  const typed = await vscode.window.showInputBox({
    prompt: `Where to write it, from the folder ${basename(folder)}. ${ending[1]}`,
    value: suggested,
    ignoreFocusOut: true,
    validateInput: (text) => {
      if (!text.trim() || !ending[0].test(basename(pathOf(text)))) {
        return ending[1];
      }
      return relative(input, pathOf(text)) === "" ? "That is what is being read. Give another name." : undefined;
    },
  });
  const path = pathOf(answered(typed));
  if (!existsSync(path)) {
    return { path, flags: [] };
  }
  const update = { label: "Update", detail: "Changes only what differs, and keeps its OIDs, comments and layout." };
  const replace = { label: "Replace", detail: "What it holds now is lost." };
  const keep = { label: "Cancel" };
  const chosen = await choose(`${shown(path)} exists already`, canUpdate ? [update, replace, keep] : [keep, replace]);
  return { path, flags: [answered(chosen === keep ? undefined : chosen) === update ? "--update" : "--force"] };
}

/** A command reads the disk. A CSV file is read with those beside it, as one spec. */
export async function saveEditors(paths: string[]): Promise<void> {
  const isCsv = (file: string) => /\.[ct]sv$/i.test(file);
  const matters = (file: string) =>
    paths.some(
      (path) =>
        relative(path, file) === "" ||
        (isCsv(file) && relative(isCsv(path) ? dirname(path) : path, dirname(file)) === "") ||
        (basename(file) === "define-lsp.yaml" && (path + sep).startsWith(dirname(file) + sep)),
    );
  const texts = vscode.workspace.textDocuments.filter((each) => each.isDirty && matters(each.uri.fsPath));
  const workbooks = allTabs()
    .flatMap((tab) => (tab.isDirty && tableIn(tab)) || [])
    .filter((uri) => isWorkbook(uri) && matters(uri.fsPath))
    .map((uri) => ({ fileName: uri.fsPath, save: () => vscode.workspace.save(uri) }));
  const unsaved = [...texts, ...workbooks];
  if (unsaved.length === 0) {
    return;
  }
  const names = unsaved.map((each) => basename(each.fileName)).join(", ");
  answered(await vscode.window.showWarningMessage(`Save ${names} first?`, { modal: true }, "Save and Continue"));
  for (const document of unsaved) {
    if (!(await document.save())) {
      throw new Error(`${basename(document.fileName)} could not be saved, so nothing was done.`);
    }
  }
}
