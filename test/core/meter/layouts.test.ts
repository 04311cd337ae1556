import { describe, expect, it } from "vitest";
import { gapsIn } from "../../../core/meter/readings.js";
import { readMeter } from "../../../core/meter/read-meter.js";
import { bytesOf, clock, daysFrom, long, meterResult, stamped, wide } from "../../support/meter-files.js";

const DAYS = daysFrom("2026-01-30", 3);
const SLOTS = [...Array(48).keys()];
// Each slot has a figure of its own, so that a shift by one shows, and the figures fall as well as rise.
const wh = (day, slot) => DAYS.indexOf(day) * 500 + ((slot * 7) % 48) * 10 + 10;
const use = (day, slot) => wh(day, slot) / 1000;
const EXPECTED = DAYS.flatMap((day) => SLOTS.map((slot) => wh(day, slot) * 1000));

const csv = (...rows) => rows.map((row) => [row].flat().join()).join("\n");
const eachSlot = (cellsOf, days = DAYS) => days.flatMap((day) => SLOTS.map((slot) => cellsOf(day, slot)));
const ofDay = (day, figure = use) => SLOTS.map((slot) => figure(day, slot));
const SPANS = SLOTS.map((slot) => `${clock(slot)}-${clock(slot + 1)}`);
const at = (day, slot) => new Date(Date.parse(day) + slot * 1_800_000).toISOString().slice(0, 16).replace("T", " ");
const parts = (day) => day.split("-").map(Number);
const soFar = (day, slot) => SLOTS.slice(0, slot + 1).reduce((sum, earlier) => sum + wh(day, earlier), 0);
const register = (day, slot) =>
  DAYS.filter((other) => other < day).reduce((sum, other) => sum + soFar(other, 47), 9e6) + soFar(day, slot);
const hhmm = (slot) => clock(slot).replace(":", "").padStart(4, "0");

describe("a meter file's layout", () => {
  it.each([
    ["a units row", csv("日付,時刻,使用量", ",,Wh", ...eachSlot((day, slot) => [day, clock(slot), wh(day, slot)]))],
    [
      "a units row with formats",
      csv("日時,使用量", "yyyy/mm/dd hh:mm,Wh", ...eachSlot((day, slot) => [at(day, slot), wh(day, slot)])),
    ],
    ["a unit in a footnote", `${wide(DAYS, wh)}※単位はWhです`],
    ["a unit on its first slot", wide(DAYS, wh).replace("0:00-0:30", "0:00-0:30(Wh)")],
    [
      "two header rows",
      csv(",売電,買電", "日時,電力量,電力量", ...eachSlot((day, slot) => [at(day, slot), 9, use(day, slot)])),
    ],
    [
      "a row for each kind",
      csv(
        "日時,区分,値",
        ...eachSlot((day, slot) => `${at(day, slot)},売電,9\n${at(day, slot)},買電,${use(day, slot)}`),
      ),
    ],
    ["a column of units", csv("日時,使用量,単位", ...eachSlot((day, slot) => [at(day, slot), wh(day, slot), "Wh"]))],
    [
      "a day's two rows",
      csv(
        ["日付", "種別", ...SPANS],
        ...DAYS.flatMap((day) => [
          [day, "買電量", ...ofDay(day)],
          ["", "売電量", ...ofDay(day, () => 9)],
        ]),
      ),
    ],
    ["a second table under a caption", `${wide(DAYS, use)}\n売電量\n${wide(DAYS, () => 9).replace(/.*\r\n/, "")}`],
    [
      "blocks side by side",
      csv(
        ["", "売電", ...Array(47).fill(""), "買電"],
        ["日付", ...SPANS, ...SPANS],
        ...DAYS.map((day) => [day, ...ofDay(day, () => 9), ...ofDay(day)]),
      ),
    ],
    [
      "days across as dates",
      csv(
        "使用量",
        ["時刻", ...DAYS],
        ...SLOTS.map((slot) => [SPANS[slot], ...DAYS.map((day) => use(day, slot))]),
        "合計,1,1,1",
      ),
    ],
    [
      "days across with no year",
      csv(
        "2026年",
        ["", "1/30", "1/31", "2/1"],
        ["", "金", "土", "日"],
        ...SLOTS.map((slot) => [clock(slot + 1), ...DAYS.map((day) => use(day, slot))]),
      ),
    ],
    [
      "year, month, day, hour and minute",
      csv(
        "年,月,日,時,分,kWh",
        ...eachSlot((day, slot) => [...parts(day), slot >> 1, (slot % 2) * 30, use(day, slot)]),
      ),
    ],
    [
      "year, month and day before the slots",
      csv(["年", "月", "日", ...SPANS], ...DAYS.map((day) => [...parts(day), ...ofDay(day)])),
    ],
    ["times as 0030", csv("日付,時刻,使用量", ...eachSlot((day, slot) => [day, hhmm(slot + 1), use(day, slot)]))],
    [
      "timestamps run together",
      csv("日時,使用量", ...eachSlot((day, slot) => [day.replaceAll("-", "") + hhmm(slot), use(day, slot)])),
    ],
    [
      "Excel's day counts",
      csv("日時,使用量", ...eachSlot((day, slot) => [46052 + DAYS.indexOf(day) + slot / 48, use(day, slot)])),
    ],
    [
      "midnight as a date alone",
      csv("日時,使用量", ...eachSlot((day, slot) => [slot ? at(day, slot) : day, use(day, slot)])),
    ],
    [
      "timestamps with no year",
      csv(
        "2026年",
        "日時,使用量",
        ...eachSlot((day, slot) => [at(day, slot).slice(5).replace("-", "/"), use(day, slot)]),
      ),
    ],
    ["slots numbered from 1", wide(DAYS, use, (slot) => slot + 1)],
    ["a unit in every cell", long(DAYS, (...slot) => `${wh(...slot)}Wh`)],
    ["ends marked by ～", wide(DAYS, use, (slot) => `～${clock(slot + 1)}`)],
    ["午前 and 午後", long(DAYS, use, (slot) => `${slot < 24 ? "午前" : "午後"}${clock(slot % 24)}`)],
    [
      "a day's total among the slots",
      csv(
        "日付,時刻,使用量",
        ...DAYS.flatMap((day) => [
          ...eachSlot((_, slot) => [day, clock(slot), use(day, slot)], [day]),
          [day, "合計", 99],
        ]),
      ),
    ],
    [
      "a reading day in every row",
      csv("検針日,日付,時刻,使用量", ...eachSlot((day, slot) => ["2026/2/10", day, clock(slot), use(day, slot)])),
    ],
    [
      "dates written as instants",
      csv(["date", ...SPANS], ...DAYS.map((day) => [`${at(day, -18).replace(" ", "T")}:00Z`, ...ofDay(day)])),
    ],
    [
      "UTC in the title",
      csv("時刻はUTC", "日時,使用量", ...eachSlot((day, slot) => [at(day, slot - 18), use(day, slot)])),
    ],
    [
      "both UTC and JST",
      csv("time(UTC),time(JST),kWh", ...eachSlot((day, slot) => [at(day, slot - 18), at(day, slot), use(day, slot)])),
    ],
    [
      "demand beside use",
      csv("日時,デマンド(kW),使用量(kWh),気温(℃)", ...eachSlot((day, slot) => [at(day, slot), 9, use(day, slot), 5])),
    ],
    [
      "a circuit beside the whole",
      csv("日時,エアコン使用量,使用量", ...eachSlot((day, slot) => [at(day, slot), 9, use(day, slot)])),
    ],
    [
      "a register beside use",
      csv("日時,指示数,使用量", ...eachSlot((day, slot) => [at(day, slot), 12345, use(day, slot)])),
    ],
    [
      "a register",
      csv(
        "日時,指示数(Wh)",
        [at(DAYS[0], 0), 9e6],
        ...eachSlot((day, slot) => [at(day, slot + 1), register(day, slot)]),
      ),
    ],
    ["each day's total so far", wide(DAYS, soFar).replace("ご使用量", "累計(Wh)")],
    ["a line on its own export", wide(DAYS, use).replace(/.*/, "# Exported: 2026-02-03\n# Generated by a monitor")],
    ["the contract in the title", `契約電力(kW),6\n最大需要電力：4.2kW\n太陽光発電,なし\n${wide(DAYS, use)}`],
  ])("is read with %s", async (_, text) => {
    const readings = await readMeter(bytesOf(text));
    expect([readings.period, [...readings.use]]).toEqual([{ first: DAYS[0], last: DAYS[2] }, EXPECTED]);
    const warnings = readings.warnings.filter(({ code }) => code !== "unlabelled");
    expect([gapsIn(readings, readings.period), warnings]).toEqual([[], []]);
  });

  it("takes days of the month from the title's month, unless they run into another", async () => {
    const file = (days) =>
      csv("2026年1月 使用量", ["日", ...SPANS], ...days.map((day) => [parts(day)[2], ...ofDay(day)]));
    expect((await readMeter(bytesOf(file(DAYS.slice(0, 2))))).period).toEqual({ first: DAYS[0], last: DAYS[1] });
    await expect(readMeter(bytesOf(file(DAYS)))).rejects.toThrow("do not settle");
  });

  it("ranks only the plans that a row a day can price", async () => {
    const file = csv("日付,使用量(kWh)", ...daysFrom("2025-12-10", 31).map((day, place) => [day, place < 25 ? 10 : 0]));
    expect((await meterResult(file, "30A")).total).toBe("7466");
    const { results } = await meterResult(file, "30A plans");
    expect(results).toContainEqual(expect.objectContaining({ plan: "lighting-b", total: "7466" }));
    expect(results.filter(({ plan }) => plan.includes("night"))).toEqual([]);
  });
});

describe("several meter files", () => {
  const read = (files) => readMeter(files.map(([name, text]) => ({ name, bytes: bytesOf(text) })));
  const timesOnly = (day) => csv("時刻,使用量(kWh)", ...eachSlot((_, slot) => [clock(slot), use(day, slot)], [day]));

  it.each([
    ["a day in each", DAYS.toReversed().map((day) => ["a.csv", long([day], use)])],
    ["their days in their names", DAYS.map((day) => [`use_${day.replaceAll("-", "")}.csv`, timesOnly(day)])],
    ["their days in their titles", DAYS.map((day) => ["a.csv", `${day}\n${timesOnly(day)}`])],
    [
      "a day that two share, in other layouts",
      [
        ["a.csv", wide(DAYS.slice(0, 2), use)],
        ["b.csv", stamped(DAYS.slice(1), use)],
      ],
    ],
  ])("are one, with %s", async (_, files) => {
    const readings = await read(files);
    expect([[...readings.use], gapsIn(readings, readings.period)]).toEqual([EXPECTED, []]);
  });

  it("are refused where they disagree, or one is something else, which is named", async () => {
    const other = wide([DAYS[0]], () => 3);
    expect((await meterResult([wide(DAYS, use), other], "30A")).error.message).toContain("more than one reading");
    expect((await meterResult([wide(DAYS, use), "a,b\n1,2"], "30A")).error.message).toMatch(/“2.csv”.*No half-hourly/);
  });

  it("leave out one of what was sold, and say so", async () => {
    const sold = { name: "売電量.csv", text: wide(DAYS, () => 3).replace("ご使用量", "値") };
    expect((await meterResult([wide(DAYS, use), sold], "30A")).notes).toContain(
      "These hold no use, and were left out: “売電量.csv”.",
    );
  });
});
