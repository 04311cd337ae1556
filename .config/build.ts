import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { builtInBook, builtInPlans, builtInRows } from "../core/book/built-in.js";
import { isCell } from "../core/book/cells.js";
import { checkedPlans } from "../core/book/plan-file/read-plans.js";
import { readRows } from "../core/book/read-rows.js";
import { functionFiles } from "../excel-addin/functions/files.js";
import { excelManifest, LOCAL_ADDRESS } from "../excel-addin/manifest.js";
import { dataPlugin, dataPluginForCells } from "./data-module.js";

const SHARED: BuildOptions = { bundle: true, plugins: [dataPlugin], logLevel: "warning" };
const NODE: BuildOptions = { ...SHARED, platform: "node", format: "esm", target: "node20.19" };
const BROWSER: BuildOptions = { ...SHARED, target: "es2020", minify: true, charset: "utf8" };
// What few people use is fetched when they use it. The server reads one flat folder.
const MODULES: BuildOptions = { ...BROWSER, format: "esm", splitting: true, outdir: "dist/web" };

const FUNCTIONS: BuildOptions = {
  ...BROWSER,
  entryPoints: ["excel-addin/functions/register.ts"],
  outfile: "dist/web/functions.js",
  plugins: [dataPluginForCells],
  // The file holds Japanese, and a byte order mark outranks whatever charset a static host declares.
  banner: { js: "\uFEFF" },
  // Class fields stay native, which makes the first call over a large range faster.
  target: "es2022",
};

const PAGE_SCRIPTS = `<script type="module" src="page.js"></script>`;
const PANE_SCRIPTS = `<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script>
    <script src="functions.js"></script>
    <script type="module" src="pane.js"></script>`;

/** Points the command's entry at the two bundles that it chooses between. */
const builtApart: Plugin = {
  name: "built-apart",
  setup: (entry) =>
    entry.onResolve({ filter: /^\.\/terminal\// }, ({ path }) => ({ path: `./cli-${basename(path)}`, external: true })),
};

async function buildCommand(): Promise<void> {
  // The core's libraries are bundled, since finding them on disk takes longer than pricing a bill.
  const external = ["@slack/bolt", "undici", "fflate", "yaml", "cli-progress"];
  // Names stay, for stack traces.
  const command: BuildOptions = { ...NODE, minifyWhitespace: true, minifySyntax: true, external };
  // A question is built apart from the other commands, with which it would share many small files.
  const buildPart = (name: string): Promise<unknown> =>
    build({
      ...command,
      entryPoints: [`bot/terminal/${name}.ts`],
      outdir: "dist",
      splitting: true,
      entryNames: "cli-[name]",
      chunkNames: `cli-${name}-[name]-[hash]`,
    });
  await Promise.all([
    buildPart("question"),
    buildPart("commands"),
    build({
      ...NODE,
      entryPoints: ["bot/cli.ts"],
      outdir: "dist",
      plugins: [builtApart],
      banner: { js: "#!/usr/bin/env node" },
    }),
  ]);
  chmodSync("dist/cli.js", 0o755);
}

async function buildLibrary(): Promise<void> {
  await build({ ...NODE, entryPoints: ["core/index.ts"], outfile: "dist/index.js" });
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--project", ".config/tsconfig.types.json"], {
    stdio: "inherit",
  });
}

async function buildAddIn(): Promise<void> {
  const entryPoints = [
    { in: "excel-addin/page/main.ts", out: "page" },
    { in: "excel-addin/pane/main.ts", out: "pane" },
    { in: "excel-addin/page/styles/page.css", out: "page" },
  ];
  await Promise.all([
    build(FUNCTIONS),
    build({ ...BROWSER, entryPoints: ["excel-addin/page/start.ts"], outdir: "dist/web" }),
    build({ ...MODULES, entryPoints, chunkNames: "page-[name]-[hash]" }),
    // Apart from the page, which would otherwise come in many more pieces.
    build({ ...MODULES, entryPoints: ["excel-addin/page/files/worker.ts"], chunkNames: "worker-[name]-[hash]" }),
  ]);
  for (const [name, text] of Object.entries(functionFiles(LOCAL_ADDRESS))) writeFileSync(`dist/web/${name}`, text);
  // The plain page loads nothing from Microsoft, so that it opens where the CDN cannot be reached.
  const page = readFileSync("excel-addin/page/page.html", "utf8");
  writeFileSync("dist/web/index.html", page.replace(/<!--.*-->/, PAGE_SCRIPTS));
  writeFileSync("dist/web/taskpane.html", page.replace(/<!--.*-->/, PANE_SCRIPTS));
  for (const icon of readdirSync("excel-addin/assets").filter((name) => name.endsWith(".png"))) {
    copyFileSync(`excel-addin/assets/${icon}`, `dist/web/${icon}`);
  }
  writeFileSync("manifest.xml", excelManifest(LOCAL_ADDRESS));
}

readRows(builtInRows());
checkedPlans(builtInPlans());
if (!isCell("month", builtInBook().subsidiesThrough)) {
  throw new Error("core/data/coverage.csv needs a month such as 2027-03 for subsidies");
}
rmSync("dist", { recursive: true, force: true });
await Promise.all([buildCommand(), buildAddIn()]);
await buildLibrary();
