/** Strings among the children become text nodes, so nothing from a file is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

export function button(text: string, title: string, run: () => void): HTMLButtonElement {
  const made = element("button", { type: "button", title }, text);
  made.addEventListener("click", run);
  return made;
}

/** Puts a floating box under a rectangle, or above it where there is more room. */
export function placeBeside(box: HTMLElement, anchor: DOMRect): void {
  const [above, below] = [anchor.top, window.innerHeight - anchor.bottom];
  Object.assign(box.style, { left: "0", top: "0", maxHeight: "" });
  const goesUp = box.offsetHeight > below && above > below;
  box.style.maxHeight = `${Math.min(box.offsetHeight, (goesUp ? above : below) - 4)}px`;
  box.style.left = `${Math.max(0, Math.min(anchor.left, window.innerWidth - box.offsetWidth - 4))}px`;
  box.style.top = `${goesUp ? anchor.top - box.offsetHeight : anchor.bottom}px`;
}

export function count(number: number, thing: string): string {
  return `${number.toLocaleString("en")} ${thing}${number === 1 ? "" : "s"}`;
}
