import type { FromPage, ToPage } from "../preview/messages";
import "./main.css";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

/** Any stylesheet's colours give way to the theme's. */
const THEME = `
* { color: var(--vscode-editor-foreground) !important; background-color: transparent !important; border-color: var(--vscode-panel-border) !important }
a, a * { color: var(--vscode-textLink-foreground) !important }
th, .slice { background-color: var(--vscode-editorWidget-background) !important }`;

const host = acquireVsCodeApi();
const bar = made("div", { id: "bar", role: "status" });
const page = made("div", { id: "page" });
const frame = made("div", { id: "frame" });
frame.append(page);
document.body.append(bar, frame);

function made<K extends keyof HTMLElementTagNameMap>(tag: K, properties: Partial<HTMLElementTagNameMap[K]>) {
  return Object.assign(document.createElement(tag), properties);
}

/** In a shadow tree, the stylesheet's rules cannot reach the bar. */
function showDefine(html: string, problem: string, fresh: boolean): void {
  const content = page.shadowRoot ?? page.attachShadow({ mode: "open" });
  const kept = !fresh && content.childElementCount > 0;
  bar.className = "problem";
  bar.textContent = problem && problem + (kept ? " This is the last page that could be shown." : "");
  if (problem && kept) {
    return;
  }
  const parsed = new DOMParser().parseFromString(html, "text/html");
  for (const active of Array.from(parsed.querySelectorAll("script, meta, link, base, iframe, object, embed"))) {
    active.remove();
  }
  const { scrollTop, scrollLeft } = page;
  content.replaceChildren(
    ...Array.from(parsed.head.querySelectorAll("style")),
    made("style", { textContent: THEME }),
    parsed.body,
  );
  page.scrollTo(kept ? scrollLeft : 0, kept ? scrollTop : 0);
}

function showPdf(png: string, number: number, pages: number, note: string): void {
  const button = (textContent: string, message: FromPage, disabled: boolean) =>
    made("button", { textContent, disabled, onclick: () => host.postMessage(message) });
  bar.replaceChildren(
    button("Previous", { type: "page", number: number - 1 }, number === 1),
    made("span", { textContent: `Page ${number} of ${pages}` }),
    button("Next", { type: "page", number: number + 1 }, number === pages),
    button("Open in the PDF reader", { type: "outside" }, false),
    made("span", { textContent: note }),
  );
  page.replaceChildren(made("img", { src: `data:image/png;base64,${png}`, alt: `Page ${number}` }));
  page.scrollTo(0, 0);
}

page.addEventListener("click", (event) => {
  const href = event
    .composedPath()
    .find((each) => each instanceof HTMLAnchorElement)
    ?.getAttribute("href");
  if (!href) {
    return;
  }
  // VS Code would follow it too, to an address that is not there.
  event.preventDefault();
  event.stopPropagation();
  if (href.startsWith("#")) {
    const name = CSS.escape(href.slice(1));
    page.shadowRoot?.querySelector(`[id="${name}"], [name="${name}"]`)?.scrollIntoView();
  } else {
    host.postMessage({ type: "link", href });
  }
});

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  if (data.type === "define") {
    showDefine(data.html, data.problem, data.fresh);
  } else {
    showPdf(data.png, data.number, data.pages, data.note);
  }
});
host.postMessage({ type: "ready" });
