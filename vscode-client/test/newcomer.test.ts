import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { test } from "node:test";
import { appears, checked, openWorkbench, quickOpen, skip, step, until } from "./workbench";

const RELEASE = [
  "Code\tCodelist Code\tCodelist Extensible (Yes/No)\tCodelist Name\tCDISC Submission Value\tCDISC Synonym(s)\tCDISC Definition\tNCI Preferred Term",
  "C66731\t\tNo\tSex\tSEX\t\t\t",
  "C16576\tC66731\t\tSex\tF\t\t\t",
].join("\n");

/** A PDF with a line of text on each page. Readers rebuild the table of objects that it lacks. */
function pdfOf(pages: string[]): string {
  const objects = pages.flatMap((text, i) => {
    const content = `BT /F1 24 Tf 60 720 Td (${text}) Tj ET`;
    return [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents ${2 * i + 4} 0 R/Resources<</Font<</F1<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>`,
      `<</Length ${content.length}>>stream\n${content}\nendstream`,
    ];
  });
  const tree = `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, i) => `${2 * i + 3} 0 R`).join(" ")}]>>`;
  const all = ["<</Type/Catalog/Pages 2 0 R>>", tree, ...objects].map((each, i) => `${i + 1} 0 obj\n${each}\nendobj\n`);
  return `%PDF-1.4\n${all.join("")}trailer\n<</Root 1 0 R>>\n%%EOF`;
}

test("a newcomer gets through without the manual", { skip, timeout: 400_000 }, async (t) => {
  const asked: string[] = [];
  const nci = createServer((request, response) => {
    asked.push(String(request.url));
    response.end(RELEASE);
  });
  await new Promise<void>((listening) => nci.listen(0, "127.0.0.1", listening));
  t.after(() => nci.close());
  const { page, study } = await openWorkbench(t, {
    fill: (folder) => {
      cpSync("../examples/study", folder, { recursive: true });
      mkdirSync(join(folder, ".vscode"));
      writeFileSync(
        join(folder, ".vscode/settings.json"),
        JSON.stringify({ "defineLsp.terminology": "no-such-folder" }),
      );
      writeFileSync(
        join(folder, "acrf.pdf"),
        pdfOf(["Consent", "Demographics", "Exposure", "Vital signs", "Events", "End"]),
      );
    },
    settings: {
      "defineLsp.openCsvAsTable": false,

      "workbench.colorTheme": "Default Dark Modern",
    },
    environment: { DEFINE_LSP_TERMINOLOGY_URL: `http://127.0.0.1:${(nci.address() as AddressInfo).port}` },
  });
  const saved = (file: string) => readFileSync(join(study, file), "utf8");
  const editor = (file: string) => page.locator(`.monaco-editor[data-uri$="${file}"]`);
  const shot = (name: string) => page.screenshot({ path: `target/screenshots/newcomer-${name}.png` });
  const suggestions = page.locator(".suggest-widget.visible .monaco-list-row");
  const webview = page.frameLocator("iframe.webview:visible").frameLocator("#active-frame");
  const goAfter = async (file: string, text: string, shift = 0) => {
    const lines = (saved(file).split(text)[0] + text).split("\n");
    await page.locator(".explorer-folders-view").getByText(file).dblclick();
    await editor(file).waitFor();
    await quickOpen(page, `:${lines.length}:${lines[lines.length - 1].length + 1 + shift}`, `${lines.length}`);
  };
  const suggest = (text: string) =>
    until(`the list has "${text}"`, async () => {
      await page.keyboard.press("Escape");
      await page.keyboard.press("Control+Space");
      return appears(suggestions.filter({ hasText: text }));
    });
  const revert = () => quickOpen(page, ">File: Revert File");
  const act = async (title: string, picture?: string) => {
    const row = page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    await until(`the light bulb offers "${title}"`, async () => {
      await page.keyboard.press("Escape");
      await page.keyboard.press("Control+.");
      return appears(row);
    });
    await (picture && shot(picture));
    await until("it has the focus", async () => {
      const focused = /focused/.test(String(await row.getAttribute("class")));
      await page.keyboard.press(focused ? "Enter" : "ArrowDown");
      return focused;
    });
  };

  await step(t, "a folder of terminology that is not there is named", async () => {
    await page.locator(".notification-toast", { hasText: "no-such-folder, which is not there" }).waitFor();
    await quickOpen(page, ">Notifications: Clear All Notifications");
  });

  await step(t, "values appear as one types, and a closing quote offers nothing", async () => {
    await goAfter("define.xml", '"IT.DM.SEX" OrderNumber');
    await page.locator(".statusbar", { hasText: "SDTMIG 3.4" }).waitFor();
    await page.keyboard.press("End");
    await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("ArrowLeft");
    await suggest("MethodOID");
    await page.keyboard.type("MethodO", { delay: 60 });
    await suggestions.filter({ hasText: "MethodOID" }).first().waitFor();
    await page.keyboard.press("Enter");
    await suggestions.filter({ hasText: "MT.AGE" }).waitFor();
    await page.keyboard.press("Escape");
    await page.keyboard.type("M");
    await suggestions.filter({ hasText: "MT.AGE" }).waitFor();
    await shot("values");
    await page.keyboard.press("Delete");
    await page.keyboard.type('T.AGE"', { delay: 60 });
    await page.waitForTimeout(1000);
    assert.equal(await suggestions.count(), 0);
    await editor("define.xml")
      .getByText(/"Yes"\sMethodOID="MT.AGE"/)
      .waitFor();
    await revert();
  });

  await step(t, "a country is completed", async () => {
    await goAfter("ts.csv", "Planned Country of Investigational Sites,US");
    await suggest("USA");
    await page.keyboard.press("Escape");
  });

  await step(t, "adding DM.ETHNIC is one action, and leaves no new problem", async () => {
    const before = checked(study).map((message) => message.replace(/\d+/g, ""));
    await goAfter("define.xml", '"IT.DM.SEX" Order');
    await act("Add a variable to DM");
    await page.locator(".quick-input-list", { hasText: "DM.ETHNIC" }).waitFor();
    await shot("variables");
    await page.keyboard.type("ethn");
    await page.keyboard.press("Enter");
    await editor("define.xml").getByText('"CL.ETHNIC"').first().waitFor();
    await shot("added");
    await page.keyboard.press("Control+s");
    await until("it is saved", () => saved("define.xml").includes('<CodeList OID="CL.ETHNIC"'));
    assert.deepEqual(
      checked(study).map((message) => message.replace(/\d+/g, "")),
      before,
    );
  });

  await step(t, "the cursor goes into a stub, and the light bulb has all safe fixes", async () => {
    await goAfter("define.xml", 'MethodOID="MT.AGE');
    await page.keyboard.insertText("_AT_SCREENING");
    await act("Create the method");
    await editor("define.xml").getByText("MethodDef").first().waitFor();
    await page.keyboard.insertText("Typed at once");
    await editor("define.xml")
      .getByText(/"en">Typed\sat\sonce<\//)
      .waitFor();
    await revert();
    await goAfter("define.xml", '"IT.DM.SEX" Name="SEX" DataType="t');
    await page.keyboard.press("Backspace");
    await page.keyboard.insertText("T");
    await act("Apply all safe fixes", "bulb");
    await editor("define.xml")
      .getByText(/"SEX"\sDataType="text"/)
      .waitFor();
    await revert();
  });

  await step(t, "an exact term comes first", async () => {
    writeFileSync(join(study, "ts.csv"), `${saved("ts.csv")}HTN-201,TS,1,,ROUTE,Route of Administration,ORAL,,,,\n`);
    await goAfter("ts.csv", "HTN-201");
    await revert();
    await goAfter("ts.csv", "Route of Administration,ORAL");
    await suggest("ORAL GAVAGE");
    assert.match(await suggestions.first().innerText(), /^ORAL\s*(C\d+)?$/);
    await shot("term");
    await page.keyboard.press("Escape");
  });

  await step(t, "a missing variable, order, length, codelist and standard each have a fix", async () => {
    const sound = saved("define.xml");
    const slips: [RegExp, string, string, string][] = [
      [/<ItemRef ItemOID="IT.DM.SITEID"[^>]*>/, "", '"IG.DM" Name="D', "Add SITEID to DM"],
      [/(DM.SEX" OrderNumber=)"16"(.*\s*.*)"17"/, '$1"17"$2"16"', '<ItemRef ItemOID="IT.DM.SEX', "Change the order"],
      [/(Name="SEX" DataType="text") Length="1"/, "$1", '<ItemDef OID="IT.DM.SEX', 'Set to "1"'],
      [/^/, "", '"IT.SUPPDM.QEVAL" Name="QE', "Create the codelist"],
      [/(Name="Sex" DataType="text") def:StandardOID="STD.CT"/, "$1", '<CodeList OID="CL.SE', 'Set to "STD.CT"'],
    ];
    for (const [right, wrong, place, fix] of slips) {
      writeFileSync(join(study, "define.xml"), sound.replace(right, wrong));
      await goAfter("define.xml", "<Study ");
      await revert();
      await goAfter("define.xml", place, place.startsWith("<Item") ? 4 - place.length : 0);
      await act(fix, fix.replace(/\W+/g, "-"));
      await page.locator(".tab.active.dirty").waitFor();
      await revert();
    }
    writeFileSync(join(study, "define.xml"), sound);
    await revert();
  });

  await step(t, "explaining a finding asks for the reason, and saves it whole", async () => {
    await goAfter("define.xml", '<def:CommentDef OID="COM.PIL');
    await act("Explain this define-unused-definition");
    await page.locator(".quick-input-widget", { hasText: "Why may this finding stand?" }).waitFor();
    await page.keyboard.insertText("Kept: see query #12, it's open");
    await shot("reason");
    await page.keyboard.press("Enter");
    await until(
      "the reason is saved",
      () =>
        existsSync(join(study, "define-lsp.yaml")) &&
        saved("define-lsp.yaml").includes("reason: 'Kept: see query #12, it''s open'"),
    );
    await editor("define.xml").locator(".squiggly-warning").waitFor({ state: "detached" });
  });

  await step(t, "all the places of a folded finding are explained at once", async () => {
    const sound = saved("define.xml");
    writeFileSync(join(study, "define.xml"), sound.replaceAll('Mandatory="No"', 'Mandatory="no"'));
    await revert();
    await goAfter("define.xml", 'Mandatory="n');
    await act("Explain all", "all-places");
    await page.locator(".quick-input-widget", { hasText: "Why may this finding stand?" }).waitFor();
    await page.keyboard.insertText("As the vendor writes it");
    await page.keyboard.press("Enter");
    await until("the reasons are saved", () => saved("define-lsp.yaml").includes("vendor"));
    await editor("define.xml").locator(".squiggly-error").first().waitFor({ state: "detached" });
    writeFileSync(join(study, "define.xml"), sound);
    await revert();
  });

  await step(t, "the preview keeps its place through a half-typed tag, and opens the CRF at its page", async () => {
    await goAfter("define.xml", "<StudyName>HTN-201</StudyName>");
    await quickOpen(page, ">Define LSP: Preview define.xml");
    await quickOpen(page, ">Define LSP: Preview define.xml");
    await webview.locator("nav").getByRole("link", { name: "DM", exact: true }).click();
    assert.equal(await page.locator(".tab", { hasText: "Preview" }).count(), 1);
    const place = () => webview.locator("#page").evaluate((shown) => shown.scrollTop);
    const before = await place();
    assert.ok(before > 0);
    await quickOpen(page, ">View: Focus First Editor Group");
    await page.keyboard.insertText("<Half");
    await webview.getByText("This is the last page that could be shown.").waitFor();
    await shot("preview");
    await revert();
    await webview.getByText("This is the last page that could be shown.").waitFor({ state: "detached" });
    assert.equal(await place(), before);
    await webview
      .getByRole("row", { name: /^\d* ?ETHNIC/ })
      .getByRole("link", { name: "2", exact: true })
      .click();
    await page.locator(".tab.active", { hasText: "acrf.pdf" }).waitFor();
    await webview.getByText("Page 2 of 6").waitFor();
    await shot("crf");
    await quickOpen(page, ">View: Close All Editors");
  });

  await step(t, "a finding's link shows its rule's page rendered", async () => {
    await quickOpen(page, ">Problems: Focus on Problems View");
    await page.locator(".markers-panel").getByText("metadata-study-day").first().click();
    await webview.getByRole("heading", { name: "metadata-study-day" }).waitFor();
    await shot("rule");
    await quickOpen(page, ">View: Close All Editors");
  });

  await step(t, "the note on terminology gets the declared release, and the command lists the known ones", async () => {
    await quickOpen(page, ">Define LSP: Get Terminology");
    await page.locator(".quick-input-list").getByText("SEND").click();
    await page.locator(".quick-input-list", { hasText: "2026-09-25" }).waitFor();
    await shot("releases");
    await page.keyboard.press("Escape");
    await goAfter("define.xml", 'PublishingSet="SDTM" Version="2025');
    await act("Get SDTM terminology 2025-03-28", "terminology");
    await page.locator(".notification-toast", { hasText: "Added SDTM 2025-03-28" }).waitFor();
    assert.deepEqual(asked, ["/SDTM/Archive/SDTM%20Terminology%202025-03-28.txt"]);
  });

  await step(t, "the walkthrough opens the example study", async () => {
    await quickOpen(page, ">View: Close All Editors");
    await quickOpen(page, ">Welcome: Open Walkthrough");
    await page.locator(".quick-input-list").getByText("Get started with Define LSP").click();
    await page.locator(".getting-started-step.expanded").getByText("Open define.xml").click();
    await editor("globalStorage/define-lsp.define-lsp/HTN-201/define.xml")
      .locator(".squiggly-warning")
      .first()
      .waitFor();
    await shot("walkthrough");
    // The closed file's findings are back after the restart.
    await page
      .locator(".explorer-folders-view .monaco-decoration-badge, .explorer-folders-view [class*=itemBadge]")
      .first()
      .waitFor();
  });
});
