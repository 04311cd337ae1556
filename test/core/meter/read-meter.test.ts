import { describe, expect, it } from "vitest";
import { readMeter } from "../../../core/meter/read-meter.js";
import { gapsIn } from "../../../core/meter/readings.js";
import { bytesOf, clock, daysFrom, hourly, long, stamped, wide } from "../../support/meter-files.js";

const DAYS = daysFrom("2025-12-31", 2);
// Each slot has a figure of its own, so that a shift by one shows.
const use = (day, slot) => `${DAYS.indexOf(day)}.${String(slot + 1).padStart(2, "0")}`;
const expected = (count) =>
  [0, 1].flatMap((day) => Array.from({ length: count }, (_, slot) => day * 1e6 + (slot + 1) * 1e4));
const read = (text: string) => readMeter(bytesOf(text));
const newestFirst = (text: string) =>
  text.trim().replace(/(?<=\n).*/s, (rows) => rows.split("\r\n").reverse().join("\n"));
const local = (day, slot) => new Date(Date.parse(day) + slot * 1_800_000).toISOString().slice(0, 16).replace("T", " ");

describe("a meter file", () => {
  it.each([
    ["wide", wide(DAYS, use)],
    ["wide with ～", wide(DAYS, use, (slot) => `${clock(slot)}～${clock((slot + 1) % 48)}`)],
    ["wide by starts", wide(DAYS, use, clock)],
    ["wide by ends", wide(DAYS, use, (slot) => clock(slot + 1))],
    ["wide with weekdays and a footnote", `${wide(DAYS, use).replace("12/31", "12/31(水)")}※速報値です\r\n`],
    ["wide with semicolons and decimal commas", wide(DAYS, use).replaceAll(",", ";").replaceAll(".", ",")],
    [
      "wide with its columns reversed",
      wide(DAYS, use, clock).replace(/[^\r\n]+/g, (row) => row.split(",").reverse().join()),
    ],
    ["long with a spaced unit", long(DAYS, use).replace("量", "量 (k Wh)")],
    [
      "stamped in New York's summer time",
      stamped(DAYS, use, ["time", "kWh"], (day, slot) => [`${local(day, slot - 26)}:00-04:00`]),
    ],
    ["wide with a column of peaks", wide(DAYS, use).replace("合計", "最大(kW)")],
    ["long by ends", long(DAYS, use)],
    ["long by ends, with 24:00 saved as 0:00", long(DAYS, use, (slot) => clock((slot + 1) % 48))],
    ["long by starts", long(DAYS, use, clock)],
    ["long by spans", long(DAYS, use, (slot) => `${clock(slot)}-${clock(slot + 1)}`)],
    ["long by time codes", long(DAYS, use, (slot) => slot + 1).replace("時間", "時刻コード")],
    ["long, newest first", newestFirst(long(DAYS, use))],
    ["long, newest first, with 24:00 as 0:00", newestFirst(long(DAYS, use, (slot) => clock((slot + 1) % 48)))],
    ["long with tabs", long(DAYS, use).replaceAll(",", "\t")],
    ["long under a title with a time", `出力日時,2026/2/1 10:15\r\n${long(DAYS, use)}`],
    ["long in Wh", long(DAYS, (day, slot) => DAYS.indexOf(day) * 1000 + (slot + 1) * 10).replace("量", "量(Wh)")],
    ["stamped in UTC", stamped(DAYS, use)],
    [
      "stamped with an offset",
      stamped(DAYS, use, ["time", "kWh"], (...at) => [`${local(...at).replace(" ", "T")}:00+09:00`]),
    ],
    ["stamped by ends", stamped(DAYS, use, ["日時", "kWh"], (day, slot) => [local(day, slot + 1)])],
    ["stamped under a UTC header", stamped(DAYS, use, ["time (UTC)", "kWh"], (day, slot) => [local(day, slot - 18)])],
    ["stamped with no header", stamped(DAYS, use, [], (...at) => [local(...at)])],
  ])("is read when %s", async (_, text) => {
    const readings = await read(text);
    expect([readings.period, [...readings.use]]).toEqual([{ first: DAYS[0], last: DAYS[1] }, expected(48)]);
    expect(gapsIn(readings, readings.period)).toEqual([]);
  });

  it("takes the year from the title, across New Year and newest first", async () => {
    const readings = await read(hourly(DAYS, use));
    expect([readings.period.first, readings.slotMinutes, [...readings.use]]).toEqual([DAYS[0], 60, expected(24)]);
  });

  it.each([
    ["another date above the range", (text) => `出力日：2024/3/1\r\n${text}`],
    ["a range whose end has no year", (text) => text.replace("～ 2026年", "～ ")],
    ["only the billing month", (text) => text.replace(/データ.*/, "2026年1月分")],
  ])("takes the year from a title with %s", async (_, changed) => {
    expect((await read(changed(hourly(DAYS, use)))).period).toEqual({ first: DAYS[0], last: DAYS[1] });
  });

  it("tells apart the two Januaries of thirteen months with no years", async () => {
    const days = daysFrom("2025-01-10", 396);
    const readings = await read(hourly(days, (day) => (day < "2026" ? 1 : 2)));
    expect([readings.period.last, readings.use[0], readings.use.at(-1)]).toEqual(["2026-02-09", 1e6, 2e6]);
    expect(gapsIn(readings, readings.period)).toEqual([]);
  });

  it("counts a float's noise as the figure that was meant", async () => {
    expect((await read(wide(DAYS, () => 0.1 + 0.2))).use[0]).toBe(300_000);
  });

  it.each(["", "-", "欠測", "#N/A"])("has a gap and no zero where a cell says “%s”", async (blank) => {
    const readings = await read(wide(DAYS, (day, slot) => (day === DAYS[1] && slot < 2 ? blank : 0)));
    const [gap, ...others] = gapsIn(readings, readings.period);
    expect([gap.kind, gap.end - gap.start, others]).toEqual(["missing", 60, []]);
  });

  it("has a gap where a day is there twice", async () => {
    const readings = await read(long([...DAYS, DAYS[1]], use));
    expect(gapsIn(readings, readings.period).map(({ kind, start, end }) => [kind, end - start])).toEqual([
      ["doubled", 1440],
    ]);
  });

  it.each([
    ["a negative", wide(DAYS, () => -1), /Row 3: “-1” is not a use/],
    ["a word", long(DAYS, (_, slot) => (slot === 2 ? "約1" : 1)), /Row 4: “約1”/],
    ["running readings", long(DAYS, () => 123456.7), /“123456.7” is more than/],
    ["power", long(DAYS, use).replace("ご使用量", "使用量(kW)"), /in kW/],
    ["tenths", long(DAYS, use).replace("ご使用量", "使用量(0.1kWh)"), /in 0.1kWh/],
    ["thousands in the title", `単位：千kWh\n${wide(DAYS, use)}`, /in 千kWh/],
    ["two columns of use", long(DAYS, use).replace("売電量", "電力量"), /which column.*“ご使用量”/],
    ["no such day", wide(["2026-02-28", "2026-02-30"], () => 1), /Row 4: “2026\/02\/30” is not a date/],
    ["no such time", long(DAYS, use).replace(",1:00,", ",25:00,"), /Row 3: “25:00” is not a time/],
    ["two possible years", hourly(DAYS, use).replace("2025年12", "2024年12"), /do not settle the year of “01\/01”/],
    ["no year", hourly(DAYS, use).replace(/データ.*/, ""), /“01\/01” has no year/],
    ["an unquoted decimal comma", wide(DAYS, () => "0,5"), /more cells than the header/],
    ["quarter hours", "time,kWh\n2026/1/1 0:00,1\n2026/1/1 0:15,1\n", /15 minutes long/],
    ["whole months", "date,kWh\n2026/1/1,1\n2026/2/1,1\n", /No half-hourly or hourly use/],
    [
      "a year that comes last",
      long(DAYS, use).replace(/(\d{4})\/(\d\d\/\d\d)/g, "$2/$1"),
      /Row 2: “12\/31\/2025” is not a date/,
    ],
    ["only a header", wide([], use), /holds no use/],
    ["only blanks", wide(DAYS, () => ""), /holds no use/],
    ["four years", wide(["2022-01-01", "2026-01-01"], () => 1), /limit of 1,100 days/],
    ["another table", "month,crude\n2026-01,68270\n", /No half-hourly or hourly use/],
  ])("is refused by name for %s", async (_, text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});
