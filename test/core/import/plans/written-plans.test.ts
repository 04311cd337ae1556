import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { withPlans } from "../../../../core/book/book.js";
import { readImportFile } from "../../../../core/import/import-file.js";
import { planChanges, planFileWarning } from "../../../../core/import/plans/plan-changes.js";
import { readPlanFile } from "../../../../core/import/plans/plan-file.js";
import { catalogues } from "../../../../core/text/catalogue.js";
import { ask, book } from "../../../support/ask.js";

const sample = (name: string) => readFileSync(`test/fixtures/plan-files/plans-${name}.yaml`, "utf8");

const FILE = `- id: acme
  name: 見本（夜：得）
  area: kyushu
  from: 2025-04-01
  to: 2026-10
  basic: { kind: per, per: 10A, rate: "1180.50" }
  seasons: { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] }
  holidays: { weekdays: [sat, sun], national: true, extra: ["01-02"] }
  bands:
    - { id: night, when: [{ days: weekday, hours: 22-8 }], rate: "15.20" }
    - id: day
      tiers: [{ up_to: 1200, rate: "28" }, { up_to: null, rate: "30" }]
  discounts: [{ name: 電化割引, kind: percent, percent: "5", cap: "2000" }]
  fuel: { alpha: "0.1", beta: "0.2", gamma: "0.7", base_price: "27400", unit: "0.136" }
  source: 料金表：https://example.com/a
`;

function changed(from: string, to: string) {
  expect(FILE).toContain(from);
  return FILE.replace(from, to);
}

function refusal(file: string, language = "en") {
  try {
    readPlanFile(file);
  } catch (error) {
    return error.messageIn(language);
  }
}

/** Node has no encoder for it, so this turns its decoder round. */
function shiftJis(text: string) {
  const decoder = new TextDecoder("shift_jis");
  const pairs = Array.from({ length: 0x6f00 }, (_, index) => [0x81 + (index >> 8), index & 0xff]);
  const codes = new Map(pairs.map((pair) => [decoder.decode(Uint8Array.from(pair)), pair]));
  return Uint8Array.from([...text].flatMap((letter) => (letter < "\x80" ? letter.charCodeAt(0) : codes.get(letter))));
}

describe("a plan file as people write it", () => {
  it.each([
    // 3 × the basic rate + 100 × 16.20 + 100 × 28 + 200 × 1.03, floored, and a surcharge of 796
    ["japanese-forms", "6322"],
    ["fullwidth-syntax", "6322"],
    ["comma-in-number", "8963"],
  ])("%s is read and priced, in any encoding", async (name, total) => {
    const text = sample(name);
    const plans = readPlanFile(text);
    expect(plans).toMatchObject([{ name: "見本ナイト", area: "kyushu", from: "2025-04-01" }]);
    expect(ask("/bill plan=mihon-a 30A night=100 day=100 2026-01", { book: withPlans(book, plans) }).total).toBe(total);
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    const wide = Buffer.from(windows, "utf16le");
    for (const bytes of [Buffer.from(windows), wide, Buffer.from(wide).swap16(), shiftJis(text)])
      expect((await readImportFile("plans.yaml", bytes, {})).plans).toEqual(plans);
  });

  it.each([
    ...["九州", "Kyushu", "九州電力", "九州エリア"].map((area) => ["kyushu", area]),
    ...["2025/4/1", "2025年4月1日", "令和7年4月1日", "R7.4.1", "20250401", "２０２５－０４－０１"].map((day) => [
      "2025-04-01",
      day,
    ]),
    ...["2026.10", "2026年10月分", "202610", "Oct-26"].map((month) => ["2026-10", month]),
    ...[
      "1,180.50",
      '"1,180.50"',
      "1,180.50円",
      "¥1,180.50",
      "１，１８０．５０",
      "1,180円50銭",
      "1180.50円/10A",
      "“1180.50”",
    ].map((price) => ['"1180.50"', price]),
    ...["15.20円", "15.20円/kWh", "15円20銭", "15.20 yen", "15.20円(税込)"].map((price) => ['"15.20"', price]),
    ...[
      "22:00-8:00",
      "22:00～翌8:00",
      "22時〜8時",
      "22時から8時まで",
      "午後10時～午前8時",
      "10pm-8am",
      "22:00-07:59",
      "22-08",
    ].map((hours) => ["22-8", hours]),
    ["10A", "10a"],
    ["1200", "1,200kWh"],
    ['"5"', "5％"],
    ['"2000"', "2,000円"],
    ['"27400"', "27,400円/kl"],
    ['"0.136"', "13.6銭"],
    ["[7, 8, 9]", "[7月, 8月, 9月]"],
    ["[sat, sun]", "[土曜日, Sunday]"],
    ["true", "yes"],
    ['"01-02"', "1月2日"],
    ["days: weekday", "days: 平日"],
    ["  area: ", "\u3000area："],
    ["  area: ", "\tarea:\u3000"],
    ["  area: ", "\u00a0\u00a0area:"],
    ["- id: acme", "－\u3000id: acme\u3000"],
    ["[7, 8, 9]", "［7、8，9］"],
    ['{ kind: per, per: 10A, rate: "1180.50" }', "｛kind：per、per：10A，rate：1,180.50円｝"],
  ])("may write %s as %s", (from, to) => {
    expect(readPlanFile(changed(from, to))).toEqual(readPlanFile(FILE));
  });

  it("keeps each price of a table whole", () => {
    const table = (charges: string) =>
      changed('per, per: 10A, rate: "1180.50"', `table, unit: A, charges: { ${charges} }`);
    expect(readPlanFile(table("30A: 1,180円, 40: 1,180,50: 1500,100: 3000"))[0].basic.charges).toEqual({
      30: "1180",
      40: "1180",
      50: "1500",
      100: "3000",
    });
    expect(refusal(table("30: 1, 180"))).toContain("key “basic.charges.180”: is a number with no key");
    expect(refusal(table("6kVA: 900"))).toContain("“6kVA” is not");
    expect(refusal(table("30: 900, 30A: 950"))).toContain("“30A” is not");
  });

  it.each([
    ['"15.20"', "15.20円(税抜)"],
    ['"15.20"', "▲15.20"],
    ['"15.20"', "15.20円/月"],
    ['"15.20"', "1,520円"],
    ['"1180.50"', "1180円/kVA"],
    ["22-8", "22:30-8:00"],
    ["22-8", "午後10時～午前12時"],
    ["2025-04-01", "4/1"],
    ["2025-04-01", "01/04/2025"],
    ["kyushu", "中電"],
  ])("is refused where %s is written as %s, in those words", (from, to) => {
    expect(refusal(changed(from, to))).toContain(`“${to}” is not`);
  });

  it("names all its faults at once, in the order of the lines", () => {
    const file = `${changed("kyushu", "mars").replace("15.20", "cheap").replace("2026-10", "2024/1")}  name: twice\n- id: other\n  nmae: x\n`;
    const lines = refusal(file).split("\n");
    expect(lines.slice(0, 5)).toEqual([
      "The file has 11 faults.",
      "Line 3, plan “acme”, key “area”: “mars” is not one of the ten areas.",
      "Line 5, plan “acme”, key “to”: is before from.",
      expect.stringMatching(/^Line 10, plan “acme”, key “bands\[1\].rate”: “cheap”/),
      "Line 16, plan “acme”, key “name”: is there twice.",
    ]);
    expect(lines.at(-1)).toBe("Line 18, plan “other”, key “nmae”: is not a key that belongs here.");
    expect(refusal(file, "ja")).toMatch(/^ファイルに11件の誤りがあります。\n3行目/);
    expect(refusal("- id: a\n".repeat(100))).toMatch(/has 600 faults.*\nAnd 570 more\.$/s);
  });

  it.each([
    ["0.05", ["Warning: “電化割引” of acme kyushu 2025-04 is 0.05%. If you mean 5%, write percent: 5."]],
    ["0.5", []],
  ])("warns of a percentage of %s only if it is likely a fraction", (percent, expected) => {
    const { warnings } = planChanges(book, readPlanFile(changed('"5"', percent)));
    expect(warnings.map((warning) => planFileWarning(warning)(catalogues.en))).toEqual(expected);
  });
});

describe("a large plan file", () => {
  const sharing = (rate: string) =>
    Array.from({ length: 1001 }, (_, index) => {
      const bands = index === 0 ? `&bands [{ id: all, rate: ${rate} }]` : "*bands";
      return `- { id: p${index}, name: P${index}, area: 九州, from: 2025-04, basic: { kind: none }, bands: ${bands}, fuel: none }\n`;
    }).join("");

  it("may have many plans that share one alias, whose fault is named once", () => {
    expect(readPlanFile(sharing("30円")).map(({ bands }) => bands[0].rate)).toEqual(Array(1001).fill("30"));
    expect(refusal(sharing("x"))).toMatch(/^Line 1, plan “p0”, key “bands\[1\].rate”[^\n]*$/);
  });

  it("is refused for too many versions before any is checked", () => {
    expect(refusal("- x\n".repeat(10_001))).toBe("Line 1: the list has more than 10,000 items.");
  });

  it("is refused for a map of 50,000 keys", () => {
    const keys = Array.from({ length: 50_000 }, (_, index) => `  k${index}: 1\n`).join("");
    expect(refusal(`- id: acme\n${keys}`)).toBe("Line 1: the map has more than 1,000 keys.");
  });
});
