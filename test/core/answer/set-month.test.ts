import { describe, expect, it } from "vitest";
import { withRows } from "../../../core/book/book.js";
import { schemeFor, tariffFor } from "../../../core/book/lookup.js";
import { readRows } from "../../../core/book/read-rows.js";
import { standingDoubts } from "../../../core/report/price-doubts.js";
import { ask, bookThrough, reply } from "../../support/ask.js";

// Kyushu's notice for 2026-01: an average of 35,200, +1.06, and a model bill of 7,466.
const JANUARY = "2026-01 crude=68270 lng=82880 coal=18038";
const FEBRUARY = "2026-02 crude=68811 lng=82647 coal=18082";
const START = bookThrough("2025-12");

function set(words, book = START) {
  return reply(`/fuel-adj set ${words}`, { book, mayChangeRates: true, changes: [] });
}

function saved(...entries) {
  const book = entries.reduce((before, words) => withRows(before, set(words, before).proposal.amendment.rows), START);
  readRows(book.tables);
  return book;
}

const codesOf = (command, book) => ask(command, { book }).reasons.map(({ code }) => code);

describe("set", () => {
  it("still says what it replaced once it is saved", () => {
    const { saved } = set("2025-12 crude=66000 lng=84049 coal=17544").proposal;
    expect(saved.result.warnings.join()).toMatch(/replaces the prices on record: Crude oil 66,724/);
  });

  it("warns of a subsidy far from the one that it replaces, or from the last", () => {
    expect(set("2026-02 subsidy=45").result.warnings.join()).toMatch(/4\.50 to 45\.00.*replaces the subsidy/);
    expect(set("2027-04 subsidy=45").result.warnings.join()).toMatch(/far from 4\.50/);
  });

  it("stores only the cells that were given", () => {
    expect(set("2026-02 subsidy=4").proposal.amendment.rows).toEqual({
      subsidies: [{ area: "all", month: "2026-02", low: "4.00", source: expect.any(String) }],
    });
  });

  it.each([
    ["2026-01 price=1.06 net=1.03", "2026-01", { unitPrice: "1.06", net: "1.03" }],
    ["2026-01 単価=1.06 燃料費等調整単価=1.03", "2026-01", { unitPrice: "1.06", net: "1.03" }],
    ["2026-01 tokyo high price=▲1.50", "2026-01 tokyo high", { unitPrice: "-1.50" }],
    ["2026-01 chubu high first-day net=0.40", "2026-01 chubu high first-day", { net: "0.40" }],
    [
      "2026-01 plan=tepco-standard-s price=-7.70",
      "2026-01 plan=tepco-standard-s",
      { area: "tokyo", unitPrice: "-7.70" },
    ],
  ])("%s makes that price exact", (words, question, figures) => {
    expect(ask(`/fuel-adj ${question} exact`, { book: saved(words) })).toMatchObject(figures);
    expect(set(set(words).words.replace("set ", "")).proposal.amendment).toEqual(set(words).proposal.amendment);
  });

  it.each([
    ["2026-01 avg=35200", /needs crude=/],
    ["2026-01 bill=7466", /needs crude=/],
    [`${JANUARY} high`, /high/],
    [`${JANUARY} high price=1 bill=7466`, /bill=7466/],
    ["2026-01 block price=10", /no block/],
    ["2026-01 lamp-10w price=4.13", /lamp-10w/],
    ["2026-01 uncapped price=1.06", /uncapped/],
    ["2020-01 plan=tepco-standard-s price=1", /tepco-standard-s/],
  ])("refuses %s", (words, message) => {
    expect(set(words).result.error.message).toMatch(message);
  });
});

describe("a notice's figures beside its import prices", () => {
  it("pass where they agree", () => {
    const { result, proposal } = set(`${JANUARY} avg=35200 price=1.06 bill=7466`);
    expect(result.warnings).toEqual([]);
    expect(proposal.amendment.rows.doubts).toBeUndefined();
  });

  it("pass a bill with or without an unconfirmed discount, and none between", () => {
    // 1,325.07 + 2,199.60 + 3,110.90 + 250 × (1.25 − 0.03 − 4.50) − 55 → 5,760; 250 × 4.18
    const differs = (bill) =>
      /disagrees/.test(set(`2027-02 crude=70000 lng=85000 coal=19000 bill=${bill}`).result.warnings.join());
    expect([6805, 6860, 6830].map(differs)).toEqual([false, false, true]);
  });

  it.each([
    ["2026-01 crude=68270 lng=82880 coal=18308 avg=35200", /typo is likely: with coal=18038/],
    ["2026-01 crude=68270 lng=82880 coal=28038 price=1.06", /typo is likely: with coal=18038/],
    ["2026-01 crude=82880 lng=68270 coal=18038 bill=7466", /typo is likely: with crude=68270 lng=82880/],
    ["2026-01 crude=68270 lng=82880 coal=17500 avg=35200 price=1.06", /typo in the import prices is likely/],
    [`${JANUARY} price=-1.06`, /typo in price= is likely/],
    [`${JANUARY} price=1.03`, /that is the net price/],
    [`${JANUARY} net=5.53`, /formula on record gives \+1\.06/],
    [`${JANUARY} price=1.06 net=5.53`, /add up to \+1\.03/],
    [`${JANUARY} avg=32500`, /typo in avg= is likely/],
    [`${JANUARY} bill=7646`, /typo in bill= is likely/],
    [`${JANUARY} avg=35200 price=-2.40`, /price=-2\.40 disagrees.*\+1\.06.*new formula is likely/],
    [`${JANUARY} avg=41700`, /new formula is likely/],
    [`${JANUARY} price=1.06 bill=7900`, /bill=7900 disagrees.*7,466.*new tariff is likely/],
    ["2027-04 crude=68270 lng=82880 coal=18038 bill=7900", /could not be checked.*subsidy/],
  ])("%s gives %s", (words, warning) => {
    const { result, proposal } = set(words);
    expect(result.warnings.join(" ")).toMatch(warning);
    expect(proposal.saved.result.warnings).toEqual(result.warnings);
  });
});

describe("a disagreement that is saved anyway", () => {
  it("makes what rests on the formula an estimate from that month until it is renewed", () => {
    const book = saved(`${JANUARY} price=-2.40`, FEBRUARY);
    expect(ask("/fuel-adj 2026-01", { book })).toMatchObject({ unitPrice: "-2.40", estimated: false });
    for (const command of ["/fuel-adj 2026-01 lamp-10w", "/fuel-adj 2026-02", "/bill 30A 250kWh 2026-02"])
      expect(codesOf(command, book), command).toEqual(["doubted-row"]);
    expect([codesOf("/fuel-adj 2025-12", book), codesOf("/fuel-adj 2026-02 tokyo", book)]).toEqual([[], []]);
    expect(standingDoubts(book)).toMatchObject([{ table: "schemes", area: "kyushu", source: "price=-2.40" }]);

    const scheme = {
      ...schemeFor(book, "kyushu", { month: "2026-01" }),
      from: "2026-01",
      base_price: "52800",
      cap: "79200",
    };
    const renewed = withRows(book, { schemes: [scheme] });
    expect([codesOf("/fuel-adj 2026-02", renewed), standingDoubts(renewed)]).toEqual([[], []]);
  });

  it("makes bills on the tariff estimates until it is renewed, and leaves the unit price exact", () => {
    const book = saved(`${JANUARY} price=1.06 bill=7900`, FEBRUARY);
    expect(codesOf("/bill 40A 300kWh 2026-02", book)).toEqual(["doubted-row"]);
    expect([codesOf("/bill 30A 250kWh 2025-12", book), codesOf("/fuel-adj 2026-02", book)]).toEqual([[], []]);
    const tariff = {
      ...tariffFor(book, "kyushu", "lighting-b", { month: "2026-01" }),
      from: "2026-01",
      basic_rate: "460.00",
    };
    expect(codesOf("/bill 40A 300kWh 2026-02", withRows(book, { tariffs: [tariff] }))).toEqual([]);
  });

  it("makes every area an estimate where a typo is likely, until the prices are corrected", () => {
    const typo = "2026-01 crude=68270 lng=82880 coal=18308 avg=35200";
    expect(codesOf("/fuel-adj 2026-01 tokyo", saved(typo))).toEqual(["doubted-row"]);
    const book = saved(typo, JANUARY);
    expect([codesOf("/fuel-adj 2026-01 tokyo", book), codesOf("/fuel-adj 2026-01", book)]).toEqual([[], []]);
  });

  it("is withdrawn by entering a figure that agrees", () => {
    expect(codesOf("/fuel-adj 2026-01", saved(`${JANUARY} avg=41700`))).toEqual(["doubted-row"]);
    expect(codesOf("/fuel-adj 2026-01", saved(`${JANUARY} avg=41700`, `${JANUARY} avg=35200`))).toEqual([]);
  });

  it("doubts the high-voltage formula alone for a high-voltage price", () => {
    const book = saved(`${JANUARY} shikoku high price=-3.33`, FEBRUARY);
    expect([codesOf("/fuel-adj 2026-02 shikoku high", book), codesOf("/fuel-adj 2026-02 shikoku", book)]).toEqual([
      ["doubted-row"],
      [],
    ]);
  });
});
