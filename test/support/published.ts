import { readFileSync } from "node:fs";
import Papa from "papaparse";

export function publishedRows(name: string) {
  const text = readFileSync(`test/published/${name}.csv`, "utf8");
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

/** The worked examples that utilities printed, as every surface is asked them. */
export const WORKED_EXAMPLES = [
  {
    command: "/bill",
    text: "30A 290kWh 2014-07 tokyo",
    shown: "8,541 yen",
    call: ["ELECBILL", 30, 290, "2014-07", "tokyo"],
    value: 8541,
  },
  {
    command: "/bill",
    text: "30A 250kWh 2017-05",
    shown: "6,110 yen",
    call: ["ELECBILL", 30, 250, "2017-05"],
    value: 6110,
  },
  {
    command: "/bill",
    text: "260kWh 2017-05 shikoku",
    shown: "6,710 yen",
    call: ["ELECBILL", "", 260, "2017-05", "shikoku"],
    value: 6710,
  },
  {
    command: "/bill",
    text: "260kWh 2017-04 shikoku",
    shown: "6,541 yen",
    call: ["ELECBILL", "", 260, "2017-04", "shikoku"],
    value: 6541,
  },
  {
    command: "/bill",
    text: "30A 250kWh 2021-06",
    shown: "6,456 yen",
    call: ["ELECBILL", 30, 250, "2021-06"],
    value: 6456,
  },
  { command: "/fuel-adj", text: "2026-01", shown: "+1.06 yen/kWh", call: ["FUELADJ", "2026-01"], value: 1.06 },
];
