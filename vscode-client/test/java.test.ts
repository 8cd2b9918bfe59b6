import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { test } from "node:test";
import { archiveOptions, findJava } from "../src/java";

test("Java is found in order, and a wrong one is explained", { skip: process.platform === "win32" }, async (t) => {
  const root = mkdtempSync(join(tmpdir(), "java"));
  t.after(() => rmSync(root, { recursive: true }));
  const [old, good] = ["1.8.0", "21.0.2"].map((version) => {
    const home = join(root, version);
    mkdirSync(join(home, "bin"), { recursive: true });
    writeFileSync(join(home, "bin/java"), `#!/bin/sh\necho 'openjdk version "${version}"' >&2`, { mode: 0o755 });
    return home;
  });

  const found = await findJava("", { JAVA_HOME: old, PATH: join(good, "bin") });
  assert.equal(found.program, join(good, "bin/java"));
  assert.deepEqual(archiveOptions({ ...found, version: 17 }, good), []);
  assert.ok(archiveOptions({ ...found, version: 21 }, good).includes("-XX:+AutoCreateSharedArchive"));
  await assert.rejects(findJava(old, { JAVA_HOME: good }), /is Java 8, which is too old. Install Java 17/);
  await assert.rejects(findJava("", { PATH: relative(".", join(good, "bin")) }), /Java was not found/);
});
