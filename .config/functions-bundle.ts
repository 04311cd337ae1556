import { basename } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { arithmeticOnly } from "./arithmetic-only.js";
import { DATA_FILE, dataModule } from "./data-module.js";

// Excel loads functions.js before any cell can answer, so it has a size budget. Its built-in book is only the last
// resort, and is packed: column by column, which compresses better, and without the sources that no cell shows.

const SHOWS_SOURCES = "fuel-prices.csv";

function contentsOf<T>(path: string): T[] {
  return JSON.parse(dataModule(path).slice("export default ".length, -1)) as T[];
}

function packedTable(path: string): string {
  const rows = contentsOf<string[]>(path);
  const columns = (rows[0] ?? [])
    .map((_, index) => rows.map((row) => row[index]))
    .filter(([name]) => name !== "source" || basename(path) === SHOWS_SOURCES)
    .map((cells) => cells.join("\t"));
  return `const columns = ${JSON.stringify(columns)}.map((column) => column.split("\\t"));
    export default columns[0].map((_, row) => columns.map((cells) => cells[row]));`;
}

function packedPlans(path: string): string {
  return `export default ${JSON.stringify(contentsOf<object>(path).map((plan) => ({ ...plan, source: undefined })))};`;
}

const packedData: Plugin = {
  name: "packed-data",
  setup: (build) =>
    build.onLoad({ filter: DATA_FILE }, ({ path }) => ({
      contents: path.endsWith(".csv") ? packedTable(path) : packedPlans(path),
    })),
};

export const FUNCTIONS_BUNDLE: BuildOptions = {
  entryPoints: ["excel-addin/functions/register.ts"],
  outfile: "dist/web/functions.js",
  plugins: [packedData, arithmeticOnly],
  // Japanese is smaller unescaped. The byte order mark outranks whatever charset a static host declares.
  charset: "utf8",
  banner: { js: "\uFEFF" },
  // Class fields stay native, which the first call of a large range feels.
  target: "es2022",
};
