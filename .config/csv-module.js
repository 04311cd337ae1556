// Makes a data file importable as its rows. It is parsed when bundling, so that the add-in carries no CSV parser.
import { readFileSync } from "node:fs";
import Papa from "papaparse";

/**
 * @param {string} path
 * @returns {string}
 */
export function csvModule(path) {
  const { data, errors } = Papa.parse(readFileSync(path, "utf8"), { delimiter: ",", skipEmptyLines: true });
  const faultyRow = errors[0]?.row ?? data.findIndex((row) => row.length !== data[0].length);
  if (faultyRow >= 0) throw new Error(`${path}, row ${faultyRow + 1}: its cells do not line up with the header`);
  return `export default ${JSON.stringify(data)};`;
}

/** @type {import("esbuild").Plugin} */
export const csvPlugin = {
  name: "csv",
  setup: (build) => build.onLoad({ filter: /\.csv$/ }, ({ path }) => ({ contents: csvModule(path) })),
};
