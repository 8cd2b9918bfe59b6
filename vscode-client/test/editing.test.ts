import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { convertingFiles } from "./converting";
import { openWorkbench, quickOpen, skip } from "./workbench";

test("the extension works in VS Code", { skip, timeout: 400_000 }, async (t) => {
  const { page, study, servers } = await openWorkbench(t, {
    settings: { "defineLsp.fixAllOnSave": true, "defineLsp.openCsvAsTable": false },
  });
  const editor = (file: string) => page.locator(`.monaco-editor[data-uri$="${file}"]`);
  const squiggle = (file: string) => editor(file).locator(".squiggly-error").first();
  const shot = (name: string) => page.screenshot({ path: `target/screenshots/${name}.png` });
  const lineOf = (file: string, text: string) => readFileSync(join(study, file), "utf8").split(text)[0].split("\n");
  const goAfter = async (file: string, text: string) => {
    const lines = lineOf(file, text);
    await page.locator(".explorer-folders-view").getByText(file).dblclick();
    await editor(file).waitFor();
    await quickOpen(page, `:${lines.length}:${lines[lines.length - 1].length + text.length + 1}`, `${lines.length}`);
  };
  const quickFix = async (file: string, title: string) => {
    await page.keyboard.press("Control+.");
    await page.locator(".action-widget .monaco-list-row", { hasText: title }).first().waitFor();
    await page.keyboard.press("Enter");
    await squiggle(file).waitFor({ state: "detached" });
  };

  await t.test("a typo in define.xml gets a squiggle, and a quick fix clears it", async () => {
    await goAfter("define.xml", 'MethodOID="MT.AGE');
    await page.locator(".statusbar", { hasText: "SDTMIG 3.4" }).waitFor();
    await page.keyboard.insertText("E");
    await squiggle("define.xml").waitFor();
    await page.keyboard.press("Escape");
    await quickOpen(page, ">Show or Focus Hover");
    await page.locator(".monaco-hover", { hasText: 'Did you mean "MT.AGE"?' }).waitFor();
    await shot("squiggle");
    await page.keyboard.press("Escape");
    await quickFix("define.xml", 'Change to "MT.AGE"');
  });

  await t.test("hover, completion and go to definition", async () => {
    await goAfter("define.xml", 'MethodOID="MT.AG');
    await quickOpen(page, ">Show or Focus Hover");
    await page.locator(".monaco-hover", { hasText: "Whole years" }).waitFor();
    await page.keyboard.press("Escape");
    await page.keyboard.press("Control+Space");
    await page.locator(".suggest-widget", { hasText: "Age at consent" }).waitFor();
    await shot("completion");
    await page.keyboard.press("Escape");
    await page.keyboard.press("F12");
    await page
      .locator(".statusbar", { hasText: `Ln ${lineOf("define.xml", '<MethodDef OID="MT.AGE"').length},` })
      .waitFor();
  });

  await t.test("a typo in the Trial Summary gets a squiggle, and a quick fix clears it", async () => {
    await goAfter("ts.csv", "Sex of Participants,BOTH");
    await page.keyboard.insertText("H");
    await squiggle("ts.csv").waitFor();
    await page.keyboard.press("Escape");
    await shot("ts");
    await quickFix("ts.csv", "BOTH");
  });

  await t.test("the preview shows define.xml and follows edits", async () => {
    const preview = page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await goAfter("define.xml", "<StudyName>HTN-201");
    await quickOpen(page, ">Define LSP: Preview define.xml");
    await preview.getByRole("heading", { name: "HTN-201" }).waitFor();
    await page.keyboard.insertText("-B");
    await preview.getByRole("heading", { name: "HTN-201-B" }).waitFor();
    await shot("preview");
  });

  await t.test("a killed server comes back, and saving applies the safe fixes", async () => {
    assert.equal(servers().length, 1);
    process.kill(servers()[0], "SIGKILL");
    await goAfter("ts.csv", "DOUBLE BLIND");
    await page.keyboard.press("Backspace");
    await page.keyboard.insertText("d");
    await squiggle("ts.csv").waitFor();
    // VS Code gives a save 1.5 s, which a server that has just started on a busy machine may miss.
    for (let tries = 0; tries < 4 && (await squiggle("ts.csv").isVisible()); tries++) {
      await page.keyboard.press("Control+s");
      await squiggle("ts.csv")
        .waitFor({ state: "detached", timeout: 5_000 })
        .catch(() => undefined);
    }
    await squiggle("ts.csv").waitFor({ state: "detached" });
    await page.locator(".tab.dirty", { hasText: "ts.csv" }).waitFor({ state: "detached" });
    assert.match(readFileSync(join(study, "ts.csv"), "utf8"), /DOUBLE BLIND/);
  });

  await convertingFiles(t, page, study);
});
