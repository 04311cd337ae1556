// Makes a data file importable as its contents. It is parsed when bundling, so that no bundle carries a parser for it.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { parse as parseYaml } from "yaml";

export const DATA_FILE = /\.(csv|yaml)$/;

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
 * @param {string} path
 * @returns {string}
 */
export function dataModule(path) {
  const text = readFileSync(path, "utf8");
  return `export default ${JSON.stringify(path.endsWith(".csv") ? parseCsv(path, text) : parseYaml(text))};`;
}

/** @type {import("esbuild").Plugin} */
export const dataPlugin = {
  name: "data",
  setup: (build) => build.onLoad({ filter: DATA_FILE }, ({ path }) => ({ contents: dataModule(path) })),
};
