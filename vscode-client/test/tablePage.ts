import type { FrameLocator, Locator, Page } from "playwright-core";
import { cellOf } from "../src/table/address";
import { quickOpen, until } from "./workbench";

/** The table editor that is in sight, as a user works it. */
export class TablePage {
  readonly frame: FrameLocator;

  constructor(private readonly page: Page) {
    this.frame = page.locator("iframe.webview").filter({ visible: true }).contentFrame().frameLocator("#active-frame");
  }

  /** With a look such as ".error" if it must have that. */
  cell(address: string, look = ""): Locator {
    const { row, column } = cellOf(address) ?? { row: -1, column: -1 };
    return this.frame.locator(`[row-id="${row}"] [col-id="${column}"]${look}`);
  }

  shows(address: string, text: string, look = ""): Promise<void> {
    return this.cell(address, look).getByText(text, { exact: true }).waitFor();
  }

  async isOn(sheet: string, address: string): Promise<void> {
    await this.frame.locator('[role="tab"][aria-selected="true"]', { hasText: sheet }).waitFor();
    await this.cell(address, ".active").waitFor();
    await until("the table has the keyboard", () =>
      this.frame.locator("#box").evaluate((box) => document.hasFocus() && document.activeElement === box),
    );
  }

  async goTo(address: string): Promise<void> {
    await this.page.keyboard.press("Control+g");
    await this.page.keyboard.type(`${address}\n`);
    await this.cell(address, ".active").waitFor();
  }

  async choose(entry: string): Promise<void> {
    await this.frame.locator("#menu > div", { hasText: entry }).first().click();
  }

  says(text: string | RegExp): Promise<void> {
    return this.frame.locator("#message", { hasText: text }).waitFor();
  }
}

/** The row of the Problems view that has a text, once the view is filtered to it. */
export async function problem(page: Page, text: string): Promise<Locator> {
  const filter = page.getByPlaceholder(/^Filter \(e\.g\. text/);
  if (!(await filter.isVisible())) {
    await quickOpen(page, ">View: Focus Problems", "Focus Problems");
  }
  await filter.fill(text);
  return page.locator(".markers-panel-container .marker-message", { hasText: text }).first();
}
