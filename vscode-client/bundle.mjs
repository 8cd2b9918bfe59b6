import { cpSync } from "node:fs";
import { basename } from "node:path";
import { buildSync } from "esbuild";

buildSync({
  entryPoints: ["src/extension.ts"],
  bundle: true,
  minify: true,
  platform: "node",
  external: ["vscode"],
  outfile: "target/extension.js",
});
buildSync({
  entryPoints: ["src/grid/main.ts"],
  bundle: true,
  minify: true,
  outdir: "target/grid",
});
buildSync({ entryPoints: ["src/viewer/main.ts"], bundle: true, minify: true, outdir: "target/viewer" });
cpSync("../examples/study", "target/example", { recursive: true });
cpSync("node_modules/ag-grid-community/LICENSE.txt", "target/grid/LICENSE-ag-grid.txt");
for (const file of ["server/target/define-lsp.jar", "config/jvm.options", "schemas/define-lsp.schema.json"]) {
  cpSync(`../${file}`, `target/server/${basename(file)}`);
}
