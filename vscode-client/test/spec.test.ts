import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { problem, TablePage } from "./tablePage";
import { appears, checked, openWorkbench, quickOpen, skip, step, until } from "./workbench";

test("a workbook gets the guide's variables and explanations", { skip, timeout: 400_000 }, async (t) => {
  const { page, study } = await openWorkbench(t, {
    fill: (folder) => {
      const define = join(folder, "../define.xml");
      const sound = readFileSync("../examples/study/define.xml", "utf8");
      writeFileSync(define, sound.replace(/<ItemRef ItemOID="IT.DM.SITEID"[^>]*>/, ""));
      execFileSync(
        "java",
        ["-jar", "target/server/define-lsp.jar", "export", "spec", define, "-o", join(folder, "spec.xlsx")],
        { stdio: "ignore" },
      );
      rmSync(define);
    },
  });
  const table = new TablePage(page);
  const fixAt = async (text: string, fix: string) => {
    await (await problem(page, text)).click();
    await table.says(text);
    await until(`the cell offers "${fix}"`, async () => {
      await table.frame.locator(".ag-cell.active").first().click();
      await page.keyboard.press("Control+.");
      return appears(table.frame.locator("#menu", { hasText: fix }));
    });
    await page.screenshot({ path: `target/screenshots/spec-${fix.split(" ")[0]}.png` });
    await table.choose(fix);
  };

  await step(t, "a missing Required variable gets its row", async () => {
    await fixAt("DM lacks SITEID", "Add SITEID to DM");
    await page.locator(".marker-message", { hasText: "DM lacks SITEID" }).waitFor({ state: "detached" });
  });

  await step(t, "a misspelt method has its fix", async () => {
    await quickOpen(page, ">View: Toggle Panel Visibility");
    await table.frame.getByRole("tab", { name: "Variables" }).click();
    await page.keyboard.press("Control+f");
    await page.keyboard.type("MT.AGE\n");
    await table.frame.locator(".active.match").waitFor();
    await page.keyboard.press("Escape");
    await table.frame.locator(".ag-cell.active").click();
    await page.keyboard.type("MT.AEG\n");
    await page.keyboard.press("ArrowUp");
    await table.says("MT.AEG");
    await page.keyboard.press("Control+.");
    await table.frame.locator("#menu", { hasText: 'Change to "MT.AGE"' }).waitFor();
    await page.screenshot({ path: "target/screenshots/table.png" });
    await table.choose('Change to "MT.AGE"');
  });

  await step(t, "a variable is added by its name", async () => {
    await quickOpen(page, ">Define LSP: Add a Variable");
    await page.locator(".quick-input-list", { hasText: "permissible" }).waitFor();
    await page.keyboard.type("DM.ETHNIC");
    await page.keyboard.press("Enter");
    await page.locator(".statusbar", { hasText: "Added ETHNIC to DM" }).waitFor();
    await page.screenshot({ path: "target/screenshots/spec-added.png" });
    await quickOpen(page, ">File: Save All Files", "Save All");
    await until("it is saved", () => !checked(study).some((each) => each.includes("lacks SITEID")));
    assert.deepEqual(
      checked(study).filter((each) => each.includes("ETHNIC")),
      [],
    );
  });

  await step(t, "a finding on a cell is explained", async () => {
    await fixAt("There is no DV dataset", "Explain this");
    await page.locator(".quick-input-widget", { hasText: "Why may this finding stand?" }).waitFor();
    await page.keyboard.insertText("No deviations: none");
    await page.keyboard.press("Enter");
    const config = join(study, "define-lsp.yaml");
    await until(
      "the reason is saved",
      () => existsSync(config) && readFileSync(config, "utf8").includes("'No deviations: none'"),
    );
  });
});
