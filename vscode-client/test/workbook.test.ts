import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { problem, TablePage } from "./tablePage";
import { checked, skip as lacksEditor, openWorkbench, quickOpen, step, until } from "./workbench";

const CORPUS = "../../shared/corpus/spec/p21-old-sdtm-small.xlsx";
const NAME = "Q3 draft (2).xlsx";
const skip = lacksEditor || (!existsSync(CORPUS) && process.env.CI !== "true" && "needs ../shared");

test("a workbook is edited as a table", { skip, timeout: 400_000 }, async (t) => {
  const { page, study } = await openWorkbench(t, {
    fill: (folder) => writeFileSync(join(folder, NAME), readFileSync(CORPUS)),
  });
  const file = join(study, NAME);
  const table = new TablePage(page);
  const { keyboard } = page;
  const dirty = page.locator(".tab.dirty");
  const shot = (name: string) => page.screenshot({ path: `target/screenshots/${name}.png` });
  const save = async () => {
    await keyboard.press("Control+s");
    await dirty.waitFor({ state: "detached" });
  };
  const before = checked(study);

  await step(t, "a click on a problem lands on its cell, and a quick fix mends it", async () => {
    await (await problem(page, "Variables!I10: AE.AEDECOD is Required")).click();
    await table.isOn("Variables", "I10");
    await table.shows("I10", "No", ".warning");
    await page.getByPlaceholder(/^Filter \(e\.g\. text/).fill("");
    await table.cell("I10").click();
    await keyboard.press("Control+.");
    await table.frame.locator("#menu", { hasText: 'Change to "Yes"' }).waitFor();
    await shot("workbook-fix");
    await keyboard.press("Enter");
    await table.shows("I10", "Yes", ":not(.warning)");
    await dirty.waitFor();
  });

  await step(t, "a wrong term is underlined as it is typed, and undo takes it back", async () => {
    await table.goTo("K10");
    await keyboard.type("Asigned");
    await table.frame.locator("#box:is(.error, .warning)").waitFor();
    await keyboard.press("Enter");
    await table.shows("K10", "Asigned", ":is(.error, .warning)");
    await table.cell("K10").hover();
    await table.frame.locator("#tip", { hasText: '"Asigned"' }).waitFor();
    await shot("workbook-light");
    await keyboard.press("Control+z");
    await table.shows("K10", "Assigned", ":not(.error, .warning)");
    await keyboard.press("Control+y");
    await table.shows("K10", "Asigned");
    await keyboard.press("Control+z");
    await table.shows("K10", "Assigned");
  });

  await step(t, "a save is refused while Excel has the file, and lsp check then agrees", async () => {
    writeFileSync(join(study, `~$${NAME}`), "");
    await keyboard.press("Control+s");
    await page.locator(".notifications-toasts", { hasText: "is open in Excel" }).waitFor();
    assert.deepEqual(readFileSync(file), readFileSync(CORPUS));
    rmSync(join(study, `~$${NAME}`));
    await save();
    assert.deepEqual(
      checked(study),
      before.filter((each) => !each.startsWith("Variables!I10")),
    );
    assert.ok(before.some((each) => each.startsWith("Variables!I10")));
  });

  await step(t, "completion, and go to definition into another sheet", async () => {
    await table.goTo("J10");
    await keyboard.type("SE");
    await table.choose("SEX");
    await table.shows("J10", "SEX");
    await keyboard.press("F12");
    await table.frame.locator('[role="tab"][aria-selected="true"]', { hasText: "Codelists" }).waitFor();
    await table.frame.locator(".active", { hasText: "SEX" }).waitFor();
    await keyboard.press("Control+z");
    await table.isOn("Variables", "J10");
    await dirty.waitFor({ state: "detached" });
  });

  await step(t, "rows are added and deleted, and a block from Excel is pasted as text", async () => {
    await table.goTo("B10");
    await keyboard.press("Control+Enter");
    await table.isOn("Variables", "B11");
    await page.evaluate(() => navigator.clipboard.writeText("AE\tAEX\t=1+1 <b>x</b>\r\n"));
    await keyboard.press("Control+v");
    await table.shows("D11", "=1+1 <b>x</b>");
    await table.cell("E11", ".error").waitFor();
    await keyboard.press("Control+-");
    await table.cell("C11").filter({ hasNotText: "AEX" }).waitFor();
    await keyboard.press("Control+z");
    await table.shows("C11", "AEX");
  });

  await step(t, "unsaved edits outlast a reload", async () => {
    // VS Code backs a file up a second after its last edit, and shows no sign of it.
    await page.waitForTimeout(3000);
    await page.reload();
    await dirty.waitFor();
    await table.frame.getByRole("tab", { name: "Variables" }).click();
    await table.shows("C11", "AEX");
    await save();
    assert.ok(checked(study).some((each) => each.startsWith("Variables!E11") && each.includes("AE.AEX")));
  });

  await step(t, "what Excel saves shows at once", async () => {
    writeFileSync(file, readFileSync(CORPUS));
    await table.shows("I10", "No", ".warning");
  });

  await step(t, "find, only rows with problems, next problem and fix all", async () => {
    await table.cell("A3").click();
    await keyboard.press("Control+f");
    await keyboard.type("EXTRT\n");
    await table.frame.locator(".active.match").waitFor();
    await keyboard.press("Escape");
    await table.frame.getByRole("tab", { name: "Variables" }).click();
    await keyboard.press("Control+F8");
    await table.frame.locator("#rows", { hasText: / of \d+ rows/ }).waitFor();
    await keyboard.press("F8");
    await table.frame.locator("#message .problem").first().waitFor();
    await quickOpen(page, ">Preferences: Toggle between Light/Dark Themes", "Toggle between");
    await table.frame.locator("body.vscode-dark").waitFor();
    await shot("workbook-dark");
    await table.frame.getByRole("button", { name: "Fix all" }).click();
    await table.says(/Applied \d+ safe fixes/);
    await save();
    await until("the fixes are on disk", () => checked(study).length < before.length - 1);
  });

  await step(t, "a workbook that is no spec is left alone", async () => {
    writeFileSync(join(study, "budget.xlsx"), "PK\x05\x06".padEnd(22, "\0"));
    await page.locator(".explorer-folders-view").getByText("budget.xlsx").click();
    await page.getByText("binary").first().waitFor();
    await quickOpen(page, ">Define LSP: Check the Workspace");
    assert.equal(await page.locator("iframe.webview").filter({ visible: true }).count(), 0);
  });
});
