import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { decodeText } from "../../../core/files/decode.js";
import { meterResult } from "../../support/meter-files.js";
import { RESAVED } from "../../support/resaved.js";
import { swept } from "../../support/runs.js";

// The files are model-written. Most hold the same 512.1 kWh of the 2026-01 bill, each in a layout of its own.
const NIGHT_SELECT = "plan=kyuden-night-select-22 6kW";
const bytesOf = (name: string) => readFileSync(`test/fixtures/meter/${name}`);
const read = (column: string, unit = "kWh") => ({
  total: "14293",
  meter: { kwh: "512.1", column, unit, timeZone: "JST" },
});
const refused = (words: string) => ({ error: { message: expect.stringContaining(words) } });
const HALF_HOURS = "0:00～0:30 … 23:30～24:00";

const SAMPLES: [string, object, string?][] = [
  ["aiseg2.csv", read("主幹買電", "Wh")],
  ["bare-hours.csv", read("使用量(kWh)")],
  ["cumulative.csv", read("積算電力量(kWh)")],
  ["daily-running-total.csv", read("本日の電力量(kWh)")],
  ["daily.csv", { total: "15694", meter: { kwh: "512.1", slotMinutes: 1440, peakKw: null } }, "30A"],
  ["daily.csv", refused("It needs half-hourly or hourly use")],
  ["date-written-once.csv", read("使用量(kWh)")],
  ["day-dropped-by-remark.csv", read(HALF_HOURS)],
  ["days-across.csv", read("00:00-00:30 … 23:30-24:00")],
  ["export-as-use.csv", refused("“売電量(kWh)”")],
  ["half-hours-and-hours.csv", read(HALF_HOURS)],
  ["kw-as-kwh.csv", read(HALF_HOURS, "kW")],
  ["other-date-first.csv", read(HALF_HOURS)],
  ["slot-headers.csv", read("0:00～ … 23:30～")],
  ["solar-use-not-bought.csv", read("BUY")],
  ["two-seasons.csv", { total: "14173" }, "はぴeタイムR 6kW 2026-06-11..2026-07-10"],
  ["two-use-columns.csv", read("買電量(kWh)")],
  ["utc-date-header.csv", { total: "10613", meter: { timeZone: "UTC" } }, `${NIGHT_SELECT} 2025-12-10..2026-01-09`],
  ["year-after-download.csv", read(HALF_HOURS)],
  ["yen.csv", refused("“電気代(円)”")],
];

describe("a sample meter file", () => {
  it.each([...SAMPLES, ["xlsx-datetime.xlsx", read("使用量(kWh)")]])(
    "gives its result: %s",
    async (name, expected, words = NIGHT_SELECT) => {
      expect(await meterResult(bytesOf(name), words)).toMatchObject(expected);
    },
  );

  it.each(RESAVED)("gives the same when it is saved %s", async (_, resave) => {
    for (const [name, , words = NIGHT_SELECT] of swept(SAMPLES)) {
      const outcome = ({ ok, total, meter }) => [name, ok, total, meter?.kwh, meter?.first, meter?.unit];
      const [original, resaved] = [bytesOf(name), resave(decodeText(bytesOf(name)))];
      expect(outcome(await meterResult(resaved, words))).toEqual(outcome(await meterResult(original, words)));
    }
  });
});
