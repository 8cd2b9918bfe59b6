import type { Problem } from "../table/protocol";
import { element, placeBeside } from "./dom";

/** A cell's problems, and what the server says of it. */
export class Tip {
  readonly element = element("div", { id: "tip", class: "floating", role: "tooltip", hidden: "" });
  private shown = 0;

  async show(anchor: DOMRect, problems: Problem[], description: Promise<string | undefined>): Promise<void> {
    const own = ++this.shown;
    const draw = (markdown: string) => {
      this.element.replaceChildren(...problems.map(problemLine), ...paragraphs(markdown));
      this.element.hidden = this.element.childElementCount === 0;
      placeBeside(this.element, anchor);
    };
    draw("");
    const markdown = await description;
    if (own === this.shown) {
      draw(markdown ?? "");
    }
  }

  hide(): void {
    this.shown++;
    this.element.hidden = true;
  }
}

export function problemLine({ severity, message, rule }: Problem): HTMLElement {
  return element("p", { class: `problem ${severity}` }, message, " ", element("span", { class: "detail" }, rule));
}

/** Of Markdown, the server uses only paragraphs, lists, bold titles and escapes. */
function paragraphs(markdown: string): HTMLElement[] {
  const plain = (text: string) => text.replace(/^- /gm, "• ").replace(/\\(.)/g, "$1");
  return markdown
    .split("\n\n")
    .filter((each) => each.trim())
    .map((each) => {
      const title = /^\*\*(.*)\*\*$/.exec(each)?.[1];
      return element("p", {}, title === undefined ? plain(each) : element("strong", {}, plain(title)));
    });
}
