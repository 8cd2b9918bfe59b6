import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { appendFileSync, cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import type { TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium, type Locator, type Page } from "playwright-core";

const PREFIX = resolve("../.cache/editors");
const NODE = join(PREFIX, "bin/node");
const ENTRY = join(PREFIX, "share/code-server/out/node/entry.js");
const BROWSER = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);
const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "files.autoSave": "off",
  "telemetry.telemetryLevel": "off",
};

export const skip = (!existsSync(ENTRY) || !BROWSER) && process.env.CI !== "true" && "needs code-server and Chromium";

/** The ids of the language servers that a process has started, directly or not. */
function serversUnder(root: number): number[] {
  const processes = execFileSync("ps", ["-eww", "-o", "pid=,ppid=,args="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  const under = (parent: number): string[][] =>
    processes.filter((each) => Number(each[1]) === parent).flatMap((child) => [child, ...under(Number(child[0]))]);
  return under(root)
    .filter((each) => each.some((word) => word.endsWith("define-lsp.jar")))
    .map((each) => Number(each[0]));
}

export interface Workbench {
  page: Page;
  study: string;
  servers(): number[];
}

export interface Setting {
  /** Puts the files into the folder. The default is the example study. */
  fill?(study: string): void;
  settings?: object;
  environment?: Record<string, string>;
}

/** VS Code in a browser, with the built extension. */
export async function openWorkbench(t: TestContext, { fill, settings, environment }: Setting = {}): Promise<Workbench> {
  const home = mkdtempSync(join(tmpdir(), "workbench"));
  const study = join(home, "HTN-201");
  mkdirSync(study);
  (fill ?? (() => cpSync("../examples/study", study, { recursive: true })))(study);
  mkdirSync(join(home, "data/User"), { recursive: true });
  writeFileSync(join(home, "data/User/settings.json"), JSON.stringify({ ...SETTINGS, ...settings }));
  const env = {
    ...process.env,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    DEFINE_LSP_CACHE: join(home, "cache"),
    EXTENSIONS_GALLERY: "{}",
    ...environment,
  };
  const common = [ENTRY, "--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
  execFileSync(NODE, [...common, "--install-extension", resolve("target/define-lsp.vsix")], { env });
  const flags =
    "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust --disable-proxy";
  const server = spawn(NODE, [...common, ...flags.split(" ")], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const address = new Promise<string>((found) =>
    server.stdout.on("data", (text) =>
      /http:\/\/127\.0\.0\.1:\d+/.exec(String(text))?.forEach((url) => {
        found(url);
      }),
    ),
  );
  const browser = await chromium.launch({
    executablePath: BROWSER,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  mkdirSync("target/logs", { recursive: true });
  page.on(
    "console",
    (said) => said.type() === "error" && appendFileSync("target/logs/browser.log", `${said.text()}\n`),
  );
  t.after(async () => {
    await page.screenshot({ path: `target/screenshots/end-${t.name.replaceAll(" ", "-")}.png` });
    await browser.close();
    process.kill(-Number(server.pid), "SIGKILL");
    cpSync(join(home, "data/logs"), "target/logs", { recursive: true });
    rmSync(home, { recursive: true, maxRetries: 5 });
  });
  page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 40_000));
  await page.goto(`${await address}/?folder=${study}`);
  await page.locator(".explorer-folders-view").locator(".monaco-list-row").first().waitFor();
  return { page, study, servers: () => serversUnder(Number(server.pid)) };
}

/** Types into the box at the top: a command after ">", or a line and column after ":". */
export async function quickOpen(page: Page, text: string, row = text.slice(1)): Promise<void> {
  const box = page.locator(".quick-input-box input");
  // A table that has just been shown takes the keyboard a moment later, which closes the box.
  await until("the box at the top takes the text", async () => {
    await page.keyboard.press("F1");
    return box.fill(text, { timeout: 2000 }).then(
      () => true,
      () => false,
    );
  });
  await page.locator(".quick-input-list .monaco-list-row", { hasText: row }).first().waitFor();
  await page.keyboard.press("Enter");
}

/** The messages that `lsp check` gives, each after its sheet and cell if it has them. */
export function checked(study: string): string[] {
  const jar = resolve("target/server/define-lsp.jar");
  const report = execFileSync("java", ["-jar", jar, "check", "--format", "json", "--fail-on", "never"], { cwd: study });
  const { findings }: { findings: { sheet?: string; cell?: string; message: string }[] } = JSON.parse(String(report));
  return findings.map(({ sheet, cell, message }) => `${sheet ? `${sheet}!` : ""}${cell ?? ""}: ${message}`);
}

/** Waits until something outside the page has come true. */
export async function until(what: string, test: () => boolean | Promise<boolean>): Promise<void> {
  const end = Date.now() + 60_000;
  while (!(await test())) {
    assert.ok(Date.now() < end, what);
    await setTimeout(100);
  }
}

/** Each step begins where the last has ended, so the first that fails ends the test, with its picture. */
export async function step(t: TestContext, name: string, run: () => Promise<void>): Promise<void> {
  let passed = false;
  await t.test(name, async () => {
    await run();
    passed = true;
  });
  assert.ok(passed, `The steps after "${name}" were not run.`);
}

/** For a key that must be pressed again if the server was not ready. */
export function appears(what: Locator): Promise<boolean> {
  return what
    .first()
    .waitFor({ timeout: 4000 })
    .then(
      () => true,
      () => false,
    );
}
