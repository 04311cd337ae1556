import { strFromU8, unzipSync } from "fflate";
import { beforeAll, describe, expect, it } from "vitest";
import { withRows } from "../../core/book/book.js";
import { AREAS, hasMinimumChargePlan } from "../../core/domain/areas.js";
import { AMPERAGES } from "../../core/domain/contract.js";
import { catalogues } from "../../core/text/catalogue.js";
import { buildWorkbook } from "../../core/workbook/workbook.js";
import { ask, book as builtIn } from "../support/ask.js";
import { billCells, editedInCalc, recalculated, typedInto, type Typed } from "./calc.js";

const latest = (area: string, plan: string) =>
  builtIn.tables.tariffs.findLast((row) => row.area === area && row.plan === plan && row.from < "2026-10")!;

const published = { plan: "", supply: "low", first_day: "no", net: "", source: "a notice" };

// A deployment's own rows: a tariff of two tiers, one of four whose discount is not confirmed, and published prices.
const book = withRows(builtIn, {
  tariffs: [
    { ...latest("tohoku", "lighting-b"), tiers: "200:30.00;:38.00" },
    // Its high monthly minimum stands in for the next tariff's, which is not on record.
    { ...latest("tokyo", "lighting-b"), from: "2026-08", min_monthly: "1000", unverified: "" },
    {
      ...latest("kansai", "lighting-a"),
      tiers: "120:20.00;300:25.00;500:28.00;:24.00",
      debit_discount: "55",
      unverified: "debit_discount",
    },
  ],
  "unit-prices": [
    { ...published, area: "tokyo", month: "2026-06", price: "-7.00" },
    { ...published, area: "kyushu", month: "2027-02", price: "1.86", net: "-2.56" },
  ],
});

let seed = 7;
const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
const months = [...book.tables["fuel-prices"].map(({ month }) => month), "2027-02"];
const serial = (day: string) => Date.parse(day) / 86_400_000 + 25_569;

/** A bill as a command, and as an analyst might type it. */
function seededBill() {
  const [area, month, debit] = [pick(AREAS), pick(below(2) ? months : months.slice(-30)), below(3) > 0];
  const amperes = pick([10, 15, ...AMPERAGES]);
  const contract = below(5) === 0 ? `${6 + below(44)}kVA` : hasMinimumChargePlan(area) ? "" : `${amperes}A`;
  const kwh = pick([0, below(25), 119 + below(3), 299 + below(3), below(900), below(900), below(900), below(30_000)]);
  const [year, number] = month.split("-").map(Number);
  const typed: Typed[] = [
    pick([area, catalogues.en.names.areas[area], catalogues.ja.names.areas[area]]),
    pick([month, serial(`${month}-01`), serial(`${month}-28`), `${year}年${number}月分`, year * 100 + number]),
    contract === `${amperes}A` ? pick([contract, amperes]) : contract || undefined,
    kwh,
    debit ? pick(["yes", "あり", undefined]) : pick(["no", "なし"]),
  ];
  return { command: `/bill ${contract} ${kwh}kWh ${month} ${area} ${debit ? "" : "no-debit"}`, typed };
}

let english: Uint8Array;
let japanese: Uint8Array;

beforeAll(async () => {
  english = await buildWorkbook({ book, area: "kyushu", language: "en" });
  japanese = await buildWorkbook({ book, area: "tokyo", language: "ja" });
});

describe("the first sheet, recalculated by LibreOffice", () => {
  it("gives the core's total and certainty for 1,000 seeded bills", () => {
    const bills = Array.from({ length: 1000 }, seededBill);
    const filled = typedInto(english, billCells(bills.map(({ typed }) => typed)));
    expect(strFromU8(unzipSync(filled)["xl/worksheets/sheet1.xml"])).not.toMatch(/<\/f><v>/);
    const [rows] = recalculated([filled], 1);
    const counts = { exact: 0, estimated: 0, "not on record": 0 };
    bills.forEach(({ command }, index) => {
      const [total, status] = rows[index + 1].slice(5);
      const result = ask(command, { book });
      const certainty = result.ok ? (result.estimated ? "estimated" : "exact") : "not on record";
      counts[certainty]++;
      expect([command, total, status.split(/:| \(/)[0]]).toEqual([command, result.total ?? "", certainty]);
      const [, low, high] = /\((\d+) to (\d+)\)/.exec(status) ?? [];
      if (low) expect([command, { low, high }]).toEqual([command, result.range]);
    });
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(20);
  });

  it("reads what analysts type, and names what it cannot read", () => {
    const cases: [Typed[], string, RegExp][] = [
      [["九州電力", "2026/1", "３０Ａ", "250kWh", true], "7466", /^exact$/],
      [[undefined, "2026-01-15", "30 a", 249.5], "7466", /^exact$/],
      [[" KYUSHU ", "2026年1月15日", "30", "250", false], "7521", /^exact$/],
      [["四国", "201705", undefined, 260], "6710", /^exact$/],
      [[], "", /^$/],
      [["tokyo", "2026-06", 30, 250], ask("/bill tokyo 30A 250kWh 2026-06 fuel=-7.00").total, /^exact$/],
      [["kyushu", "2027-02", 30, 250, "no"], ask("/bill 30A 250kWh 2027-02 no-debit fuel=-2.56").total, /^exact$/],
      [[" ", undefined, undefined, undefined, "yes"], "", /^$/],
      [["kyushu", "2026-11", 30, 250], ask("/bill 30A 250kWh 2026-11").total, /^estimated: .*split/],
      [["tokyo", "2026-12", 10, 5], "1020", /^estimated: .*monthly minimum/],
      [["chubu", "2026-06", 10, 5, "no"], "453", /^exact$/],
      [["kyushu", "2035-01", 30, 250], "", /^not on record: This workbook has the months from 2014-05/],
      [["chubu", "2020-01", 30, 250], "", /^not on record: “Tariffs”/],
      [["k*", "2026-01", 30, 250], "", /^bad input \(Area\)/],
      [[{ error: "NA()" }, "2026-01", 30, 250], "", /^bad input \(Area\)/],
      ...[undefined, "2026-13", 2026.1, 2025, "2026年1月使用分", "2026-01-10..2026-02-09", "1月"].map(
        (month): [Typed[], string, RegExp] => [["kyushu", month, 30, 250], "", /^bad input \(Billing month\)/],
      ),
      ...[35, "5kW", "5kVA", undefined].map((contract): [Typed[], string, RegExp] => [
        ["kyushu", "2026-01", contract, 250],
        "",
        /^bad input \(Contract\)/,
      ]),
      [["kansai", "2026-01", 30, 250], "", /^bad input \(Contract\): Kansai has no ampere/],
      ...[undefined, -1, 1_000_000, "1/2", "many"].map((kwh): [Typed[], string, RegExp] => [
        ["kyushu", "2026-01", 30, kwh],
        "",
        /^bad input \(kWh\)/,
      ]),
      [["kyushu", "2026-01", 30, 250, "card"], "", /^bad input \(Direct debit\)/],
    ];
    const [rows] = recalculated([typedInto(english, billCells(cases.map(([typed]) => typed)))], 1);
    expect(cases.map(([typed], index) => [typed, ...rows[index + 1].slice(5, 7)])).toEqual(
      cases.map(([typed, total, status]) => [typed, total, expect.stringMatching(status)]),
    );
    expect(
      rows
        .slice(cases.length + 1)
        .flat()
        .join(""),
    ).toBe("");
  });

  it("keeps each total beside its own inputs, when input cells are deleted and the rest shift up", () => {
    const filled = typedInto(
      english,
      billCells([
        ["kyushu", "2026-01", 30, 250],
        ["shikoku", "2017-05", undefined, 260],
        ["tokyo", "2014-07", 30, 290],
      ]),
    );
    const edited = editedInCalc(
      filled,
      'sheet.removeRange(sheet.getCellRangeByName("A2:E2").RangeAddress, com.sun.star.sheet.CellDeleteMode.UP)',
    );
    const [rows] = recalculated([edited], 1);
    expect(rows.slice(1, 4).map((row) => [row[0], ...row.slice(5, 7)])).toEqual([
      ["shikoku", "6710", "exact"],
      ["tokyo", "8541", "exact"],
      ["", "", ""],
    ]);
  });

  it("works in Japanese, with the deployment's own area", () => {
    const [rows] = recalculated(
      [
        typedInto(
          japanese,
          billCells([
            [undefined, "2014-07", 30, 290],
            ["中部", "2020-01", 30, 250],
          ]),
        ),
      ],
      1,
    );
    expect(rows.slice(1, 3).map((row) => row.slice(5, 7))).toEqual([
      ["8541", "exact"],
      ["", "not on record: この請求の「料金表」は未収録です。"],
    ]);
  });
});

describe("the second sheet", () => {
  it("works the notices' unit prices, and follows an analyst's changes", () => {
    const prices = { C13: 68_270, C14: 82_880, C15: 18_038 };
    const cases: [Record<string, Typed>, Record<string, unknown>][] = [
      [
        { B5: "2026-01" },
        { average: "35200", formula: "1.06", price: "1.06", net: "1.03", netByFormula: "1.03", status: "exact" },
      ],
      [
        { B4: "東京", B5: "2014-07" },
        { average: "56100", formula: "2.71", price: "2.71" },
      ],
      [{ B5: "2027-02" }, { formula: "", price: "1.86", net: "-2.56", status: "exact" }],
      [{ B5: "2016-03" }, { status: "estimated", crude: "The month's import prices are estimates." }],
      [{ B5: "2021-06" }, { formula: "-1.2", netByFormula: "-1.25" }],
      [{ B5: "2023-03" }, { formula: "1.86", price: "1.86" }],
      [
        { B5: "2023-03", B6: "no" },
        { price: "8.11", status: "what-if" },
      ],
      [
        { B5: "2027-03", ...prices },
        { price: "1.06", status: "what-if" },
      ],
      [
        { B5: "2027-03", C13: 68_270 },
        { price: "", net: "", status: "not on record" },
      ],
      [
        { B5: "2026-01", C14: "high" },
        { price: "", status: "bad input" },
      ],
    ];
    const sheets = recalculated(
      cases.map(([cells]) => typedInto(english, {}, cells)),
      2,
    );
    const figures = sheets.map((rows) => {
      const at = (label: string, column: number) => rows.find(([heading]) => heading.startsWith(label))![column];
      return {
        crude: at("Crude oil (", 4),
        average: at("Average fuel price", 3),
        formula: at("Unit price by the formula", 3),
        netByFormula: at("Net price by the formula", 3),
        price: at("Unit price /", 1),
        net: at("Net price on the slip", 1),
        status: at("Status", 1).split(/:| \(/)[0],
      };
    });
    expect(figures).toMatchObject(cases.map(([, expected]) => expected));
  });
});
