import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { audited, kyushuTotal, seeded } from "../../support/audit.js";
import { xlsxOf } from "../../support/xlsx.js";
import { runs } from "../../support/runs.js";

// 30 A and 250 kWh in 2026-01 is 7,466 yen in Kyushu, 7,521 without direct debit, and 8,308 in Tokyo.
const results = async (file, options = {}) => (await audited(file, options)).rows.map(({ result }) => result).join();

describe("what holds for rows that do not say", () => {
  it.each([
    ["kwh,total\n250,8308", "30A tokyo 2026-01"],
    ["kwh,month,total\n400,2026-01,13928", "40A スタンダードS"],
    ["contract,area,debit,kwh,month,total\n30,九州,yes,250,2026-01,7466", "60A tokyo no-debit 2025-06"],
    ["plan,contract,kwh,month,total\nなっトクでんき,,540,2026-08,15760", "tokyo"],
    ["東京電力エリア 2026年1月分 請求一覧\ncontract,kwh,total\n30,250,8308", ""],
    ["クレジットカード払いのお客さま\ncontract,kwh,month,total\n30,250,2026-01,7521", ""],
    ["2025年度 電気代\n月,契約,使用量,電気代\n1月,30,250,7466", ""],
    ["年度,月,契約,使用量,金額\n2025,1,30,250,7466", ""],
    ["契約,使用期間,使用量,請求金額\n30A,2025/12/10～2026/1/9,250,7466", ""],
    ["使用月,契約,使用量,請求金額\n2025/12,30A,250,7466", ""],
    ["契約種別,契約,使用量,請求月,請求金額,管轄\n従量電灯C,10,250,2026/01,9680,本店", ""],
    ["検針日,契約容量,単位,使用量,unit,請求金額\n2026/1/10,10,kVA,250,kWh,9680", ""],
    ["(単位:千円、Wh)\ncontract,使用量,month,total\n30,250000,2026-01,7.466", ""],
    ["contract,使用量,month,total\nkVA,Wh,,円\n10,250000,2026-01,9680", ""],
    ["contract,kwh,month,請求金額(税抜),請求金額(税込)\n30,250,2026-01,6788,7466", ""],
  ])("%j with the words %j matches", async (file, words) => {
    expect(await results(file, { words })).toBe("matches");
  });

  it.each([
    ["plan,contract,kwh,month,total\nミツウロコ 従量電灯B 東京,30,250,2026-12,1", ""],
    ["ミツウロコ 従量電灯B 東京\ncontract,kwh,month,total\n30,250,2026-12,1", ""],
    ["contract,kwh,month,total\n30,250,2026-12,1", "ミツウロコ 従量電灯B 東京"],
  ])("keeps the retailer of a plan that has the regulated one's name (%#)", async (file, words) => {
    const [cause] = (await audited(file, { words })).result.causes;
    expect(cause.groups).toMatchObject([{ area: "tokyo", plan: expect.stringContaining("mitsuuroko") }]);
  });

  it("is listed, with the columns that were read", async () => {
    const { result } = await audited(
      xlsxOf(
        [
          ["使用量", "請求額"],
          [250, 8308],
        ],
        { sheet: "東京" },
      ),
      { words: "30A 2026-01" },
    );
    expect(result).toMatchObject({ matches: 1, columns: [{ name: "kwh", heading: "使用量" }, { name: "total" }] });
    expect(result.notes).toContain("For rows that do not say: “30A”, “2026-01”, “東京”.");
  });

  it.each([
    ["250kWh", /250kWh/],
    ["banana", /banana/],
    ["kansai スタンダードS", /スタンダードS/],
    ["", /no column for the billing month.*--columns/],
  ])("refuses the words %j", async (words, message) => {
    await expect(audited("kwh,total\n250,7466", { words })).rejects.toThrow(message);
  });
});

describe("what is not applied", () => {
  it.each([
    ["担当 千葉\ncontract,kwh,month,total\n30,250,2026-01,7466", "“千葉”"],
    ["東京ガス\ncontract,kwh,month,total\n30,250,2026-01,7466", "“東京ガス”"],
    ["楽天でんき\ncontract,kwh,month,total\n30,250,2026-01,7466", "“楽天でんき”"],
    ["東京・関西\ncontract,kwh,month,total\n30,250,2026-01,7466", "“関西”"],
    ["税抜金額は別紙\ncontract,kwh,month,total(税込)\n30,250,2026-01,7466", "“税抜”"],
    ["contract,kwh,month,total\n30,250,2026-01,7466\n東京エリア", "row 3 says “東京エリア”"],
    ["contract,kwh,month,total,区分\n30,250,2026-01,7466,スタンダードS", "“区分” was not read"],
    ["contract,kwh,month,電気料金,請求金額\n30,250,2026-01,6471,7466", "also has “電気料金”"],
    ["contract,kwh,month,合計,ガス代\n30,250,2026-01,7466,0", "“ガス代”"],
  ])("in %j is a caution", async (file, words) => {
    const { result, view } = await audited(file);
    expect([result.rows, result.matches, view.cautions.join()]).toEqual([1, 1, expect.stringContaining(words)]);
  });

  it("includes the area above a blank", async () => {
    const { view } = await audited("area,contract,kwh,month,total\n東京,30,250,2026-01,8308\n,30,250,2026-01,8308");
    expect(view.cautions).toEqual(["“area” is blank in row 3. A blank stands for Kyushu, not for the area above it."]);
  });

  it("is told without flags on the page", async () => {
    const refusal = await audited("a,b\n1,2", { advice: "form" }).catch((error) => error);
    expect(refusal.message).toMatch(/“a”, “b”.*Choose them from the lists\.$/);
  });
});

it("counts bills, and no sum, note or repeated header", async () => {
  const header = "名称,契約,使用量,請求月,請求金額";
  const lines = ["山田会計,,250,2026-01,1", "1月計,,250,2026-01,1", header, "田中,,,,", "平均,,250,,1", "以上"];
  expect(await results([header, ...lines].join("\n"), { words: "30A" })).toBe("differs,,,unpriced,,");
});

it("names a unit or a qualifier in any part of a file, or changes its result (seeded)", async () => {
  const below = seeded(18);
  const WORDS = "税抜 税別 千円 万円 銭 Wh MWh kW kVA m³ UTC 円/kWh 東京エリア 口座振替なし 上限なし 高圧".split(" ");
  const FORMS = [(word) => `(${word})`, (word) => `（${word}）`, (word) => ` ${word}`];
  const placed = {
    title: (rows, text) => rows.unshift([`請求一覧${text}`]),
    heading: (rows, text) => (rows[0][below(5)] += text),
    unitsRow: (rows, text) => rows.splice(1, 0, Array.from({ length: below(4) }, () => "").concat(text.trim())),
    cell: (rows, text) => (rows[1 + below(2)][below(4)] += text),
    remark: (rows, text) => (rows[1 + below(2)][4] = text),
    footnote: (rows, text) => rows.push([`※${text}`]),
    sheet: (_, text, workbook) => (workbook.sheet = `請求${text}`),
    comment: (_, text, workbook) => (workbook.comment = text),
    format: (rows, text, workbook) => {
      const position = 1 + below(3);
      rows[1][position] = [rows[1][position], `0"${text}"`];
      workbook.sheet = "Sheet1";
    },
  };
  const silent = [];
  for (let round = 0; round < runs(700); round++) {
    const bills = [0, 1].map(() => [[30, 40][below(2)], 100 + below(400)]);
    const rows = [
      ["請求月", "契約", "使用量", "請求金額", "備考"],
      ...bills.map(([amperes, kwh]) => ["2026/01", amperes, kwh, kyushuTotal(amperes, kwh), ""]),
    ];
    const [word, workbook] = [WORDS[below(WORDS.length)], {}];
    const [place, add] = Object.entries(placed)[below(9)];
    add(rows, FORMS[below(3)](word), workbook);
    const file = Object.keys(workbook).length > 0 || below(4) === 0 ? xlsxOf(rows, workbook) : Papa.unparse(rows);
    const said = await audited(file).then(
      ({ result }) => (result.rows === 2 && result.matches === 2 ? result.notes.join() : word),
      (refusal) => refusal.message,
    );
    const folded = (text: string) => text.normalize("NFKC").toLowerCase();
    if (!folded(said).includes(folded(word))) silent.push([place, word, JSON.stringify(rows), said]);
  }
  expect(silent).toEqual([]);
}, 60_000);
