import { dirname, resolve } from "node:path";

/** A document beside a define.xml. Its place is a page's number, a named destination, or empty. */
export interface Target {
  file: string;
  place: string;
}

/** Undefined for an address with a scheme or on another machine, which the preview does not follow. */
export function targetOf(href: string, define: string): Target | undefined {
  const [path = "", fragment = ""] = href.split("#").map(decoded);
  if (/^([a-z][a-z0-9+.-]*:|[\\/]{2})/i.test(path)) {
    return undefined;
  }
  return {
    file: resolve(dirname(define), path.replaceAll("\\", "/")),
    place: fragment.replace(/^(page|nameddest)=/i, ""),
  };
}

/** A file's name may hold a bare percent sign. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
