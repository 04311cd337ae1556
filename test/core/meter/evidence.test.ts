import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readMeterColumns } from "../../../core/meter/read-meter.js";
import { addedWord } from "../../support/added-words.js";
import { clock, daysFrom, meterResult, stamped, wide } from "../../support/meter-files.js";
import { runs } from "../../support/runs.js";

const DAYS = daysFrom("2026-01-01", 31);
const WORDS = "plan=kyuden-night-select-22 6kW";
// 18 kWh a day.
const use = (_, slot) => (slot % 2 ? 0.25 : 0.5);
const under = (headers: string, figures = use, days = DAYS) =>
  stamped(days, figures, ["日時", headers], (day, slot) => [`${day} ${clock(slot)}`]);
const messageOf = async (file, words = WORDS, options = {}) => (await meterResult(file, words, options)).error?.message;
const naming = (option: string) => ({ own: readMeterColumns(option) });

describe("a column of figures", () => {
  it.each([
    "電気代(円)",
    "料金",
    "売電量(kWh)",
    "発電量",
    "気温(℃)",
    "ガス使用量(m³)",
    "使用量(m3)",
    "予測使用量",
    "前年使用量(kWh)",
    "エアコン(kWh)",
    "export_kwh",
    "foo",
  ])("is refused by name under %s", async (heading) => {
    expect(await messageOf(under(heading))).toContain(`“${heading}”`);
  });

  it.each([
    ["電気代(円)", "“電気代(円)”"],
    ["太陽光発電量", "“太陽光発電量”"],
    ["2026年1月 売電量", "“2026年1月 売電量”"],
    ["気温", "“気温”"],
    ["単位：円", "in 円"],
    ["瞬時電力(kW)", "“瞬時電力(kW)”"],
    ["電力(kW)", "in kW"],
    ["乗率,10", "乗率 10"],
    ["時刻はPST", "“PST”"],
  ])("is refused by name under the title %s", async (title, words) => {
    expect(await messageOf(wide(DAYS, use).replace(/.*/, title))).toContain(words);
  });

  it("is not the home's consumption where it makes power of its own, unless the user says so", async () => {
    const file = under("消費量,発電量", (...slot) => `${use(...slot)},0.1`);
    expect(await messageOf(file)).toMatch(/“消費量” stands beside “発電量”.*--columns kwh=HEADER/);
    expect(await messageOf(file, WORDS, { naming: "list" })).not.toContain("--");
    const { meter, notes } = await meterResult(file, WORDS, naming("kwh=消費量"));
    expect([meter.kwh, notes]).toEqual([
      "558",
      expect.arrayContaining([expect.stringContaining("because you named it")]),
    ]);
  });

  it("is the one that the user names, in its own unit or in Wh", async () => {
    const file = under("A棟,B棟(Wh),C棟,電気代(円)", (...slot) => `${use(...slot)},100,200,15`);
    const kwhOf = async (option) => (await meterResult(file, WORDS, naming(option))).meter.kwh;
    expect([await kwhOf("kwh=A棟"), await kwhOf("kwh=B棟"), await kwhOf("wh=C棟")]).toEqual(["558", "148.8", "297.6"]);
    expect(await messageOf(file, WORDS, naming("kwh=電気代"))).toContain("in 円");
    expect(await messageOf(file, WORDS, naming("kwh=D棟"))).toContain("“A棟”, “B棟(Wh)”");
  });

  it("draws a caution where nothing says what it is, or it only ever rises", async () => {
    const notesOf = async (file) => (await meterResult(file, WORDS)).notes.join(" ");
    expect(await notesOf(under("value"))).toContain("Nothing in the file says what “value” holds");
    expect(await notesOf(under("使用量", (_, slot) => slot / 100))).toContain("“使用量” only ever rises");
  });

  it("of running readings is refused where it falls", async () => {
    const figures = (day, slot) => (day === DAYS[3] && slot === 5 ? 1 : 100 + DAYS.indexOf(day) * 48 + slot);
    expect(await messageOf(under("積算値(kWh)", figures))).toMatch(/^Row 151: “積算値\(kWh\)”.*“1”/);
  });
});

describe("a meter file's figures", () => {
  it("are refused where a day is more than the contract can draw, and draw a caution where a slot is", async () => {
    expect(
      await messageOf(
        under("使用量", () => 5),
        "30A",
      ),
    ).toMatch(/240 kWh on 2026-01-01.*30A.*“使用量”/);
    const spike = under("使用量", (day, slot) => (day === DAYS[9] && slot === 9 ? 5 : 0.1));
    expect((await meterResult(spike, "30A")).notes.join(" ")).toContain("reaches 10 kW");
    expect((await meterResult(spike, "10kVA")).notes.join(" ")).not.toContain("reaches");
  });

  it("are refused for days that have not come", async () => {
    const file = under("使用量", use, daysFrom("2026-12-01", 31));
    expect(await messageOf(file, "30A")).toContain("use for 2026-12-31, and today is 2026-12-21");
    expect((await meterResult(file, "30A 2026-12-01..2026-12-20")).meter.days).toBe(20);
  });

  it("change, or are refused or warned of by name, when a unit, a qualifier or a zone is added anywhere", async () => {
    const days = DAYS.slice(0, 4);
    const slots = [...Array(48).keys()];
    const rows = (cellsOf) => days.flatMap((day) => slots.map((slot) => cellsOf(day, slot))).join("\n");

    const files = [
      `ご使用量のお知らせ@\n@\n日付@,時刻@,使用量@,備考\n${rows((day, slot) => `${day},${clock(slot)},${use(day, slot)},${day === days[1] && slot === 3 ? "@" : ""}`)}\n※@`,
      `@\n日時@,電力量@\n${rows((day, slot) => `${day} ${clock(slot)},${use(day, slot)}`)}\n@`,
      `30分値@\n日付@,${slots.map((slot) => clock(slot) + (slot ? "" : "@"))},備考\n${days.map((day) => `${day},${slots.map((slot) => use(day, slot))},@`).join("\n")}\n※@`,
      `@\n時刻@,${days}\n${slots.map((slot) => `${clock(slot)},${days.map((day) => use(day, slot))}`).join("\n")}\n@`,
      `@\n日付@,使用量@,メモ\n${days.map((day, place) => `${day},${10 - place},@`).join("\n")}\n※@`,
    ];
    const words = ["Wh", "kW", "MWh", "千kWh", "円", "m3", "°C", "売電", "発電", "予測", "積算", "UTC", "UTC+8", "PST"];
    const check = async ({ word, ...texts }) => {
      const [plain, changed] = [await meterResult(texts.plain, "30A"), await meterResult(texts.changed, "30A")];
      const said = (changed.error?.message ?? changed.notes.join(" ")).normalize("NFKC");
      const figures = ({ meter }) => `${meter.kwh} ${meter.first}`;
      expect(plain.ok).toBe(true);
      // A zone or a running total that is applied moves the file's first or last slot, which leaves a gap there.
      if (changed.ok ? figures(changed) === figures(plain) : !/no reading for/.test(said)) expect(said).toContain(word);
    };
    await fc.assert(fc.asyncProperty(addedWord(files, words), check), { seed: 18, numRuns: runs(500) });
  });
});
