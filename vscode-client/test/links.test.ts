import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { targetOf } from "../src/preview/links";

const DEFINE = resolve("/study/sdtm/define.xml");

test("a link leads to a file beside define.xml, and to its page or named destination", () => {
  assert.deepEqual(targetOf("./a%20crf.pdf#page=12", DEFINE), { file: resolve("/study/sdtm/a crf.pdf"), place: "12" });
  assert.deepEqual(targetOf("..\\sap 5%.pdf#Section1", DEFINE), {
    file: resolve("/study/sap 5%.pdf"),
    place: "Section1",
  });
});

test("a link with a scheme, or to another machine, is not followed", () => {
  for (const href of [
    "javascript:alert(1)",
    "command:quit",
    "file:///etc/hosts",
    "//host/share/a.pdf",
    "%5C%5Chost\\a.pdf",
  ]) {
    assert.equal(targetOf(href, DEFINE), undefined);
  }
});
