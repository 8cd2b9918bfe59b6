import { execFile } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import * as vscode from "vscode";
import { ExecuteCommandRequest, LanguageClient, type LanguageClientOptions, State } from "vscode-languageclient/node";
import { archiveOptions, findJava } from "./java";

/** By glob, since the language of a CSV file depends on the user's other extensions. */
export const DOCUMENTS = [
  { scheme: "file", pattern: "**/*.{xml,XML,csv,CSV,tsv}" },
  { scheme: "file", pattern: "**/define-lsp.yaml" },
];

/** Those of ours that the server may put into its actions and links. */
const COMMANDS = [
  "defineLsp.showRule",
  "defineLsp.getTerminology",
  "defineLsp.explainFinding",
  "defineLsp.addVariable",
  "editor.action.triggerSuggest",
];

const MOST_OUTPUT = 256 * 1024 * 1024;

/** How a run of the command line ended. */
export interface Ending {
  status: number;
  output: string;
  errors: string;
}

/** Empty if it is not set. A relative one counts from the workspace's first folder. */
export function terminologyFolder(): string {
  const setting = vscode.workspace.getConfiguration("defineLsp").get("terminology", "");
  return setting && resolve(vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? "", setting);
}

/** The language server's process. The client library starts it again if it dies. */
export class Server {
  private starting: Promise<LanguageClient | undefined> | undefined;
  private readonly log = vscode.window.createOutputChannel("Define LSP", { log: true });
  private readonly stateChanges = new vscode.EventEmitter<void>();
  readonly onChange = this.stateChanges.event;
  private options: LanguageClientOptions = {};
  private prepare: ((client: LanguageClient) => void) | undefined;
  private stopping = false;
  failed = false;

  constructor(private readonly context: vscode.ExtensionContext) {}

  get isStarted(): boolean {
    return this.starting !== undefined;
  }

  /** Gives each client from now on more options, and listeners before it starts. */
  extend(prepare: (client: LanguageClient) => void, options: LanguageClientOptions): void {
    this.prepare = prepare;
    this.options = options;
  }

  client(): Promise<LanguageClient | undefined> {
    this.starting ??= this.start().catch((error: Error) => this.explain(error));
    return this.starting;
  }

  async ask<T>(command: string, ...args: string[]): Promise<T | undefined> {
    const client = await this.client();
    return client?.sendRequest(ExecuteCommandRequest.type, { command: `defineLsp.server.${command}`, arguments: args });
  }

  async stop(): Promise<void> {
    const client = await this.starting;
    this.starting = undefined;
    this.stopping = true;
    await client?.dispose().catch((error: Error) => this.log.warn(error.message));
    this.stopping = false;
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.client();
  }

  /** Runs the command line, and returns what it printed. */
  async run(args: string[]): Promise<string> {
    const { status, output, errors } = await this.execute(args);
    if (status !== 0) {
      throw new Error(errors);
    }
    return output || errors;
  }

  /** Runs the command line, with no shell. Its folder is the jar's, so paths must be absolute. */
  async execute(args: string[], token?: vscode.CancellationToken): Promise<Ending> {
    const launch = await this.launch(args);
    return new Promise((done, fail) => {
      const options = { ...launch.options, maxBuffer: MOST_OUTPUT, windowsHide: true };
      const child = execFile(launch.command, launch.args, options, (error, output, errors) => {
        const status = error ? error.code : 0;
        if (typeof status === "number" && !(error && token?.isCancellationRequested)) {
          done({ status, output, errors });
        } else {
          fail(token?.isCancellationRequested ? new vscode.CancellationError() : error);
        }
      });
      token?.onCancellationRequested(() => child.kill());
    });
  }

  private async launch(args: string[]) {
    const settings = vscode.workspace.getConfiguration("defineLsp");
    const home = this.context.asAbsolutePath("target/server");
    const storage = this.context.globalStorageUri.fsPath;
    const terminology = terminologyFolder();
    mkdirSync(storage, { recursive: true });
    const java = await findJava(settings.get("javaHome", ""), process.env);
    return {
      command: java.program,
      args: ["@jvm.options", ...archiveOptions(java, storage), "-jar", join(home, "define-lsp.jar"), ...args],
      options: { cwd: home, env: terminology ? { ...process.env, DEFINE_LSP_TERMINOLOGY: terminology } : process.env },
    };
  }

  private async start(): Promise<LanguageClient> {
    const terminology = terminologyFolder();
    if (terminology && !existsSync(terminology)) {
      void vscode.window.showWarningMessage(
        `The setting defineLsp.terminology names ${terminology}, which is not there.`,
      );
    }
    const client = new LanguageClient("defineLsp", "Define LSP", await this.launch(["serve", "--verbose"]), {
      ...this.options,
      initializationOptions: { ...this.options.initializationOptions, commands: COMMANDS },
      documentSelector: DOCUMENTS,
      outputChannel: this.log,
      middleware: {
        ...this.options.middleware,
        // An empty answer would turn off the folding that other XML files have without us.
        provideFoldingRanges: async (document, context, token, next) => {
          const folds = await next(document, context, token);
          return folds?.length ? folds : undefined;
        },
      },
    });
    client.onDidChangeState(({ newState }) => {
      this.failed = newState === State.Stopped && !this.stopping;
      this.stateChanges.fire();
    });
    this.prepare?.(client);
    await client.start();
    return client;
  }

  private explain(error: Error): undefined {
    this.failed = true;
    this.stateChanges.fire();
    void vscode.window
      .showErrorMessage(`Define LSP cannot start. ${error.message}`, "Open Settings")
      .then((chosen) => chosen && vscode.commands.executeCommand("workbench.action.openSettings", "defineLsp"));
    return undefined;
  }
}
