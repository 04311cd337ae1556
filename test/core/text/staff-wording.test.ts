import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { View } from "../../../core/answer/view.js";
import { catalogueFor } from "../../../core/text/catalogue.js";
import { adminLine } from "../../../core/text/for-admins.js";
import { LANGUAGES } from "../../../core/text/language.js";
import { sentenceFor } from "../../../core/text/reasons.js";
import { commandTexts, SEEDED } from "../../support/arbitraries.js";
import { book, reply } from "../../support/ask.js";
import { call } from "../../support/sheet.js";
import { runs, swept } from "../../support/runs.js";

const ADMIN_LINE = /(For admins: |管理者向け：).*$/;
const FOR_ADMINS_ONLY = /NENCHO_|(^|\s)--[a-z]|\bnencho [a-z]|\/fuel-adj (set|import|revert|登録|取込|復元)/;
const MARGIN_PER_KL = /(±|off by |within )[\d,]+ ?(yen|円)\/kl/;
const STACKED = /≈|約約|about about|約[^\d+▲]{0,1}同額|(\d{4}年\d+月)分?：\1|(\d{4}-\d\d)( bill)?: [^.]*\2/;

const faultsIn = (text: string) =>
  [FOR_ADMINS_ONLY, MARGIN_PER_KL, STACKED].flatMap((pattern) => (pattern.test(text) ? `${pattern} in ${text}` : []));

describe.each(LANGUAGES)("every doubt, remark and refusal of a calculation, in %s", (language) => {
  const t = catalogueFor(language, { fuel: "nencho fuel-adj", bill: "nencho bill" });
  const month = "2026-12";
  const plan = { id: "a", name: "A", supply: "low", contracts: { A: { listed: [30] } } };
  // One item with every value that any sentence reads.
  const valuesFor = (code: string, table: string) => ({
    ...{ code, month, of: code.match(/outlook|scenario/) ? month : 30, from: month, to: month, last: month },
    ...{ day: "2026-11-01", months: [month], area: "tokyo", supply: "high", tolerance: 600, table: "schemes" },
    ...{ name: "A", word: "B", field: "rates", parameters: "all", season: "summer", kind: "lamp", size: "9W" },
    ...{ amount: 55_000, price: 1030, net: 1030, derived: 1030, sum: 1030, yen: 1, total: 1, kwh: 1, given: 1 },
    ...{ isRate: {}, units: ["A"], offered: [], bands: [], seasons: [], covered: [], discount: "C" },
    plan: code === "no-tariff" ? "power" : code.endsWith("-for-plan") ? plan : "D",
    contract: { unit: "A", size: 35 },
    gap: { table, month, nearest: () => [month] },
  });

  it("leaves margins per kl, flags, settings and commands to the line for admins", () => {
    const sentences = [t.doubts, t.remarks, t.problems].flatMap((wording) =>
      Object.keys(wording).flatMap((code) =>
        Object.keys(book.tables).map((table) => sentenceFor(t, wording, valuesFor(code, table))),
      ),
    );
    expect(new Set(sentences).size).toBeGreaterThan(90);
    expect(sentences.flatMap(faultsIn)).toEqual([]);
  });

  it("gives admins one labelled line for a gap in any table", () => {
    for (const table of Object.keys(book.tables))
      expect(adminLine(t, valuesFor("no-tariff", table))).toMatch(/^(For admins: |管理者向け：)[^\n]*nencho [^\n]*$/);
  });
});

const MONTHS = ["2014-04", "2019-02", "2023-06", "2026-11", "2026-12", "2027-03", "2027-09 outlook", "2027-03 outlook"];
const QUESTIONS = [
  ...["tohoku", "kansai"].flatMap((area) =>
    MONTHS.flatMap((month) => {
      const bill = `/bill ${area === "kansai" ? "" : "30A"} 250kWh ${area} ${month}`;
      return [
        ...["", "9000yen", "plans", "vs last month", "vs last year", "exact", "crude=+10%"].map(
          (more) => `${bill} ${more}`,
        ),
        `/bill 5kW 400kWh ${area} ${month}`,
        `/bill 120kW 25000kWh high pf=100 basic-rate=2000 rate=17 ${area} ${month}`,
        ...["", "high", "notice", "250kWh", "vs last year", "lamp 40W"].map(
          (more) => `/fuel-adj ${area} ${month} ${more}`,
        ),
      ];
    }),
  ),
  ...MONTHS.flatMap((month) => [
    `/fuel-adj all ${month}`,
    `/fuel-adj all high ${month}`,
    `/bill 30A 250kWh all ${month}`,
  ]),
  "/bill 30A 250kWh tokyo 2019-01..2019-12",
  "/bill 30A 250kWh tohoku 2023-01..2026-12",
  "/bill 30A 250kWh tohoku 2026-10..2027-09 outlook",
  "/bill ほげ電力 30A 250kWh",
  "/fuel-adj tokyo 2019-01..2027-03",
  ...["status", "import", "undo", "set 2027-02 subsidy=0", "subsidy", "surcharge 2030-01"].map(
    (words) => `/fuel-adj ${words}`,
  ),
];

/** A sentence with its months taken out. Two that are then alike give one reason twice. */
const gist = (sentence: string) => sentence.replace(/^\d{4}[^:：]*(: |：)|\d{4}(-\d\d)+|\d{4}年\d+月(\d+日)?/g, "");

function faultsOfView(view: View) {
  const { figure, qualifier, subject, cautions, reasons, notes, forAdmins } = view;
  const said = [...cautions, ...reasons, ...notes];
  const gists = [...cautions, ...reasons].map(gist);
  return [
    ...[figure, qualifier, subject, ...said].flatMap(faultsIn),
    ...(JSON.stringify(view.blocks).match(/≈|約約|NENCHO_/g) ?? []),
    ...said.filter((line, index) => said.indexOf(line) < index),
    ...gists.filter((line, index) => gists.indexOf(line) < index),
    ...(forAdmins === undefined || ADMIN_LINE.exec(forAdmins)?.index === 0 ? [] : [forAdmins]),
    ...(view.tone === "estimate" && cautions.length + reasons.length === 0 ? ["an estimate with no reason"] : []),
  ];
}

describe.each(LANGUAGES)("an answer in %s", (language) => {
  const context = { updates: () => ({ isOn: false }) };

  it("says each reason once, and nothing to staff that is meant for admins", () => {
    const faults = swept(QUESTIONS).flatMap((question) =>
      faultsOfView(reply(`${question} ${language}`, context).view).map((fault) => `${question}: ${fault}`),
    );
    expect(faults).toEqual([]);
  });

  it("does so for any words", () => {
    fc.assert(
      fc.property(fc.constantFrom("/bill", "/fuel-adj"), commandTexts, (command, text) => {
        // A refusal quotes the user's own words, whatever they are.
        fc.pre(faultsIn(text).length === 0);
        expect(faultsOfView(reply(`${command} ${text} ${language}`).view)).toEqual([]);
      }),
      { ...SEEDED, numRuns: runs(SEEDED.numRuns) },
    );
  });
});

it("a cell's status and error follow the same rule", () => {
  const cells = ["2014-04", "2019-02", "2026-12", "2030-03"].flatMap((month) =>
    ["tohoku", "東北"].flatMap((area) => [
      call("ELECBILL.STATUS", 30, 250, month, area),
      call("FUELADJ.STATUS", month, area, "high"),
      call("FUELADJ.NET", month, area, "high"),
    ]),
  );
  const texts = cells.map(([[cell]]) => (typeof cell === "object" ? cell.message : String(cell)));
  expect(texts.filter((text) => ADMIN_LINE.test(text)).length).toBeGreaterThan(8);
  expect(texts.flatMap((text) => faultsIn(text.replace(ADMIN_LINE, "")))).toEqual([]);
});

it("a what-if for a month to come stands beside the outlook, and both are marked as estimates", () => {
  const [table] = reply("/bill 東京 30A 250kWh 2027年6月 見通し 補助=2").view.blocks;
  expect(table).toMatchObject({
    title: "試算と見通しの比較",
    // 250 kWh at 2 yen
    rows: [
      ["合計", expect.stringMatching(/^約/), expect.stringMatching(/^約/), "約▲500"],
      expect.anything(),
      expect.anything(),
    ],
  });
});
