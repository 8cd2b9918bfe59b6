import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { problem, TablePage } from "./tablePage";
import { checked, openWorkbench, quickOpen, skip, step, until } from "./workbench";

const SOUND = readFileSync("../examples/study/ts.csv", "utf8");
const SEX_ROW = SOUND.split("\n").findIndex((line) => line.includes("SEXPOP")) + 1;
const LONG = ["Dataset,Variable,Label,Type,Length"]
  .concat(Array.from({ length: 5000 }, (_, row) => `ADSL,V${row},Variable ${row},text,8`))
  .join("\n");

function fill(study: string): void {
  cpSync("../examples/study", study, { recursive: true });
  cpSync("../examples/spec", join(study, "spec"), { recursive: true });
  writeFileSync(join(study, "ts.csv"), SOUND.replace(",BOTH,", ",both,"));
}

test("a CSV file is edited as a table and as text", { skip, timeout: 400_000 }, async (t) => {
  const { page, study } = await openWorkbench(t, { fill });
  const table = new TablePage(page);
  const { keyboard } = page;
  const dirty = page.locator(".tab.dirty");
  const editor = (file: string) => page.locator(`.monaco-editor[data-uri$="${file}"]`);
  const shot = (name: string) => page.screenshot({ path: `target/screenshots/${name}.png` });
  const open = (file: string) => quickOpen(page, join(study, file), basename(file));

  await step(t, "a problem leads to its cell, which is fixed, mistyped, restored and saved", async () => {
    const cell = `G${SEX_ROW}`;
    await (await problem(page, '"both"')).click();
    await table.isOn("Trial Summary", cell);
    await keyboard.press("Control+.");
    await table.choose('"BOTH"');
    await table.shows(cell, "BOTH", ":not(.error, .warning)");
    await keyboard.type("BOTHH\n");
    await table.shows(cell, "BOTHH", ".error");
    await (await problem(page, `${cell}: `)).waitFor();
    await table.cell(cell).click();
    await shot("ts-table");
    await keyboard.press("Control+z");
    await table.shows(cell, "BOTH", ":not(.error)");
    await keyboard.press("Control+s");
    await dirty.waitFor({ state: "detached" });
    assert.equal(readFileSync(join(study, "ts.csv"), "utf8"), SOUND);
    assert.ok(!checked(study).some((each) => each.startsWith(cell)));
  });

  await step(t, "an unsaved edit shows as drift, and define.xml leads to the cell", async () => {
    await open("spec/Variables.csv");
    await table.frame.getByRole("tab", { name: "Variables" }).click();
    await table.frame
      .locator(".ag-cell", { hasText: /^Study Identifier$/ })
      .first()
      .click();
    await keyboard.type("Trial Identifier\n");
    await (await problem(page, "Trial Identifier")).waitFor();
    await table.frame
      .locator(".ag-cell", { hasText: /^STUDYID$/ })
      .first()
      .click();
    await keyboard.press("F12");
    await editor("define.xml").waitFor();
    await editor("define.xml").locator(".squiggly-warning, .squiggly-error").first().waitFor();
    await keyboard.press("F12");
    await table.frame.locator(".active", { hasText: "STUDYID" }).waitFor();
    await quickOpen(page, ">File: Revert File");
    await dirty.waitFor({ state: "detached" });
  });

  await step(t, "of 5,000 rows only those in sight are drawn", async () => {
    mkdirSync(join(study, "../long"));
    writeFileSync(join(study, "../long/adam-spec.csv"), LONG);
    await open("../long/adam-spec.csv");
    await table.cell("B2").getByText("V0").click();
    await keyboard.press("Control+End");
    await table.shows("B5001", "V4999");
    await table.shows("B1", "Variable");
    assert.ok((await table.frame.locator('[col-id="1"]').count()) < 60);
  });

  await step(t, "as text it has colours, hints and a pinned header, and Enter ends a row", async () => {
    await open("ts.csv");
    await table.frame.getByRole("button", { name: "Open as text" }).click();
    await editor("ts.csv").getByText("TSVAL:").first().waitFor();
    await quickOpen(page, ":40", "40");
    await editor("ts.csv").locator(".sticky-widget", { hasText: "STUDYID,DOMAIN" }).waitFor();
    await keyboard.press("End");
    await keyboard.type("\nHTN-201,TS,1,,SEXPOP,,,,,,", { delay: 30 });
    await page.waitForTimeout(500);
    await keyboard.type("\nX");
    await shot("ts-text");
    await keyboard.press("Control+s");
    await dirty.waitFor({ state: "detached" });
    assert.match(readFileSync(join(study, "ts.csv"), "utf8"), /SEXPOP,,,,,,\r?\nX/);
  });

  await step(t, "a Windows-1252 file is reopened before a save can harm it", async () => {
    const file = join(study, "../long/ts.csv");
    writeFileSync(file, SOUND.replace("DATABASE LOCK", "SPONSOR\x92S LOCK"), "latin1");
    await open("../long/ts.csv");
    await page.getByRole("button", { name: /Reopen as windows-1252/i }).click();
    await table.cell("G7").getByText("SPONSOR’S LOCK").waitFor();
    await table.cell("G2").click();
    await keyboard.type("119\n");
    await dirty.waitFor();
    await keyboard.press("Control+s");
    await until("it is saved", () => readFileSync(file, "latin1").includes(",119,"));
    assert.ok(readFileSync(file, "latin1").includes("SPONSOR\x92S LOCK"));
  });
});
