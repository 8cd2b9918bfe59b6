import { existsSync } from "node:fs";
import { basename } from "node:path";
import * as vscode from "vscode";
import type { Server } from "../server";
import { targetOf } from "./links";
import type { FromPage } from "./messages";
import { Panel } from "./panel";

const PAUSE_MS = 500;

interface PdfPage {
  png: string;
  number: number;
  pages: number;
  found: boolean;
}

/** Shows a define.xml as a reviewer sees it, follows its edits and its stylesheet, and opens its documents. */
class Preview {
  readonly page: Panel;
  readonly pdfPage: Panel;
  private define: vscode.Uri | undefined;
  private pdf: vscode.Uri | undefined;
  private timer: NodeJS.Timeout | undefined;
  private latest = 0;
  private fresh = false;

  constructor(
    private readonly server: Server,
    extension: vscode.Uri,
  ) {
    this.page = new Panel("defineLsp.preview", extension, (message) => this.receive(message));
    this.pdfPage = new Panel("defineLsp.pdf", extension, (message) => this.receive(message));
  }

  async show(given: unknown): Promise<void> {
    const define = given instanceof vscode.Uri ? given : vscode.window.activeTextEditor?.document.uri;
    if (!define) {
      throw new Error("Open a define.xml first.");
    }
    this.fresh = define.toString() !== this.define?.toString();
    this.define = define;
    this.page.show(`Preview ${basename(define.fsPath)}`, vscode.ViewColumn.Beside);
    await this.render();
  }

  changed(file: vscode.Uri): void {
    if (this.page.isOpen && (file.toString() === this.define?.toString() || /\.xslt?$/i.test(file.path))) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.render(), PAUSE_MS);
    }
  }

  private async render(): Promise<void> {
    const own = ++this.latest;
    const found = await this.server.ask<{ html: string; problem: string }>("preview", String(this.define));
    if (found && own === this.latest) {
      await this.page.post({ type: "define", ...found, fresh: this.fresh });
      this.fresh = false;
    }
  }

  private async receive(message: FromPage): Promise<void> {
    if (message.type === "link") {
      await this.follow(message.href);
    } else if (message.type === "page" && this.pdf) {
      await this.showPdf(this.pdf, String(message.number));
    } else if (message.type === "outside" && this.pdf) {
      await vscode.env.openExternal(this.pdf);
    }
  }

  /** Any file but a PDF opens in VS Code, which runs none of them. */
  private async follow(href: string): Promise<void> {
    const target = this.define && targetOf(href, this.define.fsPath);
    if (!target) {
      throw new Error("The preview opens only the study's own files.");
    }
    if (!existsSync(target.file)) {
      throw new Error(`${basename(target.file)} is not where define.xml links to it.`);
    }
    const uri = vscode.Uri.file(target.file);
    await (/\.pdf$/i.test(target.file)
      ? this.showPdf(uri, target.place)
      : vscode.commands.executeCommand("vscode.open", uri));
  }

  private async showPdf(pdf: vscode.Uri, place: string): Promise<void> {
    const page = await this.server.ask<PdfPage>("pdfPage", pdf.toString(), place);
    if (page) {
      this.pdf = pdf;
      this.pdfPage.show(basename(pdf.fsPath), this.page.column ?? vscode.ViewColumn.Beside);
      await this.pdfPage.post({ type: "pdf", ...page, note: page.found ? "" : `It has no page "${place}".` });
    }
  }
}

export function preview(server: Server, context: vscode.ExtensionContext): vscode.Disposable[] {
  const shown = new Preview(server, context.extensionUri);
  const files = vscode.workspace.createFileSystemWatcher("**/*.{xsl,XSL,xslt,xml,XML}");
  for (const event of [files.onDidChange, files.onDidCreate, files.onDidDelete]) {
    event((file) => shown.changed(file));
  }
  return [
    shown.page,
    shown.pdfPage,
    files,
    vscode.workspace.onDidChangeTextDocument((change) => shown.changed(change.document.uri)),
    vscode.commands.registerCommand("defineLsp.preview", (given?: unknown) => shown.show(given)),
  ];
}
