// Makes a data file importable as a function that gives its contents, so that a file costs nothing until it is needed.
// It is turned into JSON when bundling, so that no bundle carries a parser for it.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import Papa from "papaparse";
import { parse as parseYaml } from "yaml";

/** A table, or `*.yaml` for the lists in all of a folder's YAML files, joined into one. */
const DATA_FILE = /\.csv$|\*\.yaml$/;

/**
 * @param {string} path
 * @param {string} text
 * @returns {string[][]}
 */
function parseCsv(path, text) {
  const { data, errors } = Papa.parse(text, { delimiter: ",", skipEmptyLines: true });
  const faultyRow = errors[0]?.row ?? data.findIndex((row) => row.length !== data[0].length);
  if (faultyRow >= 0) throw new Error(`${path}, row ${faultyRow + 1}: its cells do not line up with the header`);
  return data;
}

/**
 * @param {string} folder
 * @returns {unknown[]}
 */
function parseYamlFolder(folder) {
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => {
    if (!name.endsWith(".yaml")) throw new Error(`${join(folder, name)} would be left out, as it is not a .yaml file`);
    return parseYaml(readFileSync(join(folder, name), "utf8"));
  });
}

/**
 * @param {string} path
 * @param {(path: string, lines: string[][]) => string[][]} select
 * @returns {string}
 */
function dataModule(path, select = (_, lines) => lines) {
  const contents =
    basename(path) === "*.yaml"
      ? parseYamlFolder(dirname(path))
      : select(path, parseCsv(path, readFileSync(path, "utf8")));
  // An engine reads JSON faster than the same data written as code.
  return `export default () => JSON.parse(${JSON.stringify(JSON.stringify(contents))});`;
}

/**
 * FUELPRICES shows where a month's prices were read. No cell and no part of the pane shows another table's sources.
 * @param {string} path
 * @param {string[][]} lines
 * @returns {string[][]}
 */
function withoutUnshownSources(path, [header = [], ...rows]) {
  const column = basename(path) === "fuel-prices.csv" ? -1 : header.indexOf("source");
  return [header, ...rows.map((cells) => (column < 0 ? cells : cells.with(column, "built in")))];
}

/**
 * @param {typeof withoutUnshownSources} [select]
 * @returns {import("esbuild").Plugin}
 */
function pluginFor(select) {
  return {
    name: "data",
    setup(build) {
      build.onResolve({ filter: DATA_FILE }, ({ path, resolveDir }) => ({ path: resolve(resolveDir, path) }));
      build.onLoad({ filter: DATA_FILE }, ({ path }) => ({ contents: dataModule(path, select) }));
    },
  };
}

export const dataPlugin = pluginFor();

/** For Excel's functions, which fall back on their own copy of the book only when they have never reached a server. */
export const dataPluginForCells = pluginFor(withoutUnshownSources);

/** @type {import("vitest/config").Plugin} */
export const dataPluginForTests = {
  name: "data",
  resolveId: (path, importer = "") => (DATA_FILE.test(path) ? resolve(dirname(importer), path) : undefined),
  load: (path) => (DATA_FILE.test(path) ? dataModule(path) : undefined),
};
