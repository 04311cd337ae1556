// Runs a TypeScript file of this project on Node 20, which cannot read TypeScript: node .config/run.js FILE
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { dataPlugin } from "./data-module.js";

const outfile = resolve(`node_modules/.cache/nencho/${process.pid}.mjs`);
await build({
  entryPoints: [process.argv[2]],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  plugins: [dataPlugin],
});
try {
  await import(pathToFileURL(outfile).href);
} finally {
  rmSync(outfile);
}
