// What an audit is measured against: a file streamed through papaparse and written back.
import { createReadStream, openSync, writeSync } from "node:fs";
import Papa from "papaparse";

const [input, output] = process.argv.slice(2);
const file = openSync(output, "w");
Papa.parse(createReadStream(input, "utf8"), {
  delimiter: ",",
  chunk: ({ data }) => writeSync(file, `${Papa.unparse(data)}\r\n`),
});
