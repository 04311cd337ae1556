import { describe, expect, it } from "vitest";
import { withPlans, withRows } from "../../../core/book/book.js";
import { plansIn } from "../../../core/book/plans.js";
import { AREAS } from "../../../core/domain/areas.js";
import { termNames } from "../../../core/answer/facts/term-names.js";
import { SLIP_TERMS } from "../../../core/parse/slots/facts.js";
import { billNames } from "../../../core/text/bill-names.js";
import { amounts, ask, book, reply } from "../../support/ask.js";

// Expected values are from subsidies.csv, surcharges.csv and tariffs.csv, or worked out by hand from them.

const figure = (line: string, context = {}) => reply(line, context).view.figure;
const on = (day: string) => ({ now: new Date(`${day}T03:00:00Z`) });

describe("the subsidy", () => {
  it("names the next programme in a month between two", () => {
    expect(ask("/fuel-adj subsidy")).toMatchObject({
      kind: "subsidy",
      month: "2026-12",
      unitPrice: "0.00",
      from: "2027-01",
      to: "2027-03",
      knownThrough: "2027-03",
      results: [
        { month: "2027-01", low: "1.00", high: "0.50" },
        { month: "2027-02", low: "4.50", high: "2.30" },
        { month: "2027-03", low: "4.50", high: "2.30" },
      ],
    });
    expect(figure("補助はありますか")).toBe(
      "2026年12月分は補助なし（次は2027年1月分～2027年3月分、前回は2026年10月分で終了）",
    );
  });

  it("names the last programme where no other is announced", () => {
    const subsidies = book.tables.subsidies.filter(({ month }) => month < "2027-01");
    const earlier = { ...book, tables: { ...book.tables, subsidies }, subsidiesThrough: "2026-12" };
    expect(figure("補助金いつまで", { book: earlier })).toBe("2026年12月分は補助なし（前回は2026年10月分で終了）");
  });

  it("heads the answer with the month that was asked for", () => {
    expect(figure("補助金いつまで", on("2026-09-10"))).toBe("2026年10月分まで");
    expect(figure("補助はいつから", on("2026-09-10"))).toBe("2026年8月分から");
    expect(figure("補助金いつまで")).toMatch(/^2027年3月分まで（2026年12月分は補助なし/);
  });

  it.each([
    ["okinawa 2023-08", "10.00"], // 7.00 + 3.00
    ["okinawa 2023-08 high", "5.80"], // 3.50 + 2.30
    ["tokyo 2023-08", "7.00"],
    ["2027-02 extra-high", "0.00"],
  ])("is, for %s, %s", (words, unitPrice) => {
    expect(ask(`/bill subsidy ${words}`).unitPrice).toBe(unitPrice);
  });

  it("takes a month without a year as the nearest, unless it is asked in the past tense", () => {
    expect(["2月の補助いくら", "2月の補助はいくらだった"].map((line) => ask(line).month)).toEqual([
      "2027-02",
      "2026-02",
    ]);
  });

  it("refuses a month past what is known, and knows one that an admin has added", () => {
    expect(ask("/fuel-adj subsidy 2027-04").error.code).toBe("not-on-record");
    expect(ask("補助金いつまで", on("2027-05-01")).error.code).toBe("not-on-record");
    const added = withRows(book, {
      subsidies: [{ area: "all", month: "2027-04", low: "1.50", high: "", programme: "", source: "" }],
    });
    expect(ask("補助金いつまで", { book: added })).toMatchObject({ to: "2027-04", knownThrough: "2027-04" });
    expect(ask("/fuel-adj subsidy 2027-04 high", { book: added }).error.code).toBe("not-on-record");
  });

  it("counts a minimum charge's kWh in full", () => {
    expect(ask("/fuel-adj subsidy 2027-02 300kWh").amount).toBe("1350.00");
    expect(ask("/fuel-adj subsidy 2027-02 10kWh kansai").amount).toBe("67.50");
    expect(ask("/fuel-adj subsidy 2027-02 10kWh kansai 8kVA").amount).toBe("45.00");
  });
});

describe("the surcharge", () => {
  it("changes with May's bill, and is refused past the last known one", () => {
    expect(ask("/fuel-adj surcharge 2026-04")).toMatchObject({
      kind: "surcharge",
      unitPrice: "3.98",
      from: "2025-05",
      to: "2026-04",
    });
    expect(ask("/bill 再エネ賦課金 2026年度")).toMatchObject({ unitPrice: "4.18", from: "2026-05", to: "2027-04" });
    expect(ask("/fuel-adj surcharge 2027-05").error.code).toBe("not-on-record");
  });

  it.each([
    ["300kWh", "1254"],
    ["333kWh", "1391"], // 1,391.94
    ["3kWh kansai", "62"], // 15 × 4.18 = 62.70
  ])("for %s is %s yen, as on the bill", (words, amount) => {
    expect(ask(`/fuel-adj surcharge ${words}`).amount).toBe(amount);
    const contract = words.includes("kansai") ? "" : "30A";
    expect(amounts(ask(`/bill ${contract} ${words}`).lines).renewable).toBe(`${amount}.00`);
  });
});

const everyKind = {
  id: "every",
  name: "全部入り",
  area: "kyushu",
  from: "2025-04",
  fuel: "none",
  minimum: "400",
  debit_discount: null,
  basic: { kind: "table", unit: "A", charges: { 30: "900", 40: null } },
  seasons: { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] },
  bands: [
    {
      id: "night",
      when: [{ days: "all", hours: "22-8" }],
      tiers: [
        { up_to: 100, rate: "15" },
        { up_to: null, rate: "17" },
      ],
    },
    { id: "day", rates: { summer: "33", other: "30" } },
  ],
  discounts: [
    { name: "電化割", kind: "percent", percent: "5", cap: "2200", optional: true },
    { name: "補助", kind: "monthly", yen: "100", optional: true },
  ],
  fees: [
    { name: "拠出金", kind: "per_kw", yen: { "2026-01": "71.50" } },
    { name: "環境価値", kind: "per_kwh", yen: "0.50" },
  ],
};
const imported = { book: withPlans(book, [everyKind]) };

describe("a price list", () => {
  it.each([
    ["30Aの基本料金は?", "1325.07"], // 3 × 441.69
    ["/bill prices 15A tokyo 2026-01", "467.63"], // 1.5 × 311.75, half up
    ["/fuel-adj 関西 最低料金いくら", "763.81"],
    ["/bill prices ナイトセレクト22 17kW 2026-01", "5905.96"], // 4,758.20 + 2 × 573.88
    ["/bill 料金表", null],
  ])("for %s has the basic charge %s", (line, basic) => {
    expect(ask(line)).toMatchObject({ kind: "tariff", basic });
  });

  it.each(["30Aから40Aにすると基本料金はいくら変わる", "30Aと40Aの基本料金の差", "/bill 基本料金 40A vs 30A"])(
    "answers %s with the difference",
    (line) => {
      expect(ask(line)).toMatchObject({ basic: "1766.76", otherBasic: "1325.07", difference: "441.69" });
    },
  );

  it("is an estimate in a month that a revision splits, between the old price and the new", () => {
    expect(ask("30Aの基本料金 2026年11月")).toMatchObject({
      estimated: true,
      range: { low: "948.72", high: "1325.07" },
      reasons: [{ code: "prices-changed", day: "2026-11-01" }],
    });
  });

  it("is an estimate only where an unconfirmed price is asked for", () => {
    const lines = ["30Aの基本料金は?", "口座振替割引はいくら", "/bill prices 30A", "/bill prices 30A 2026-01"];
    expect(lines.map((line) => ask(line).estimated)).toEqual([false, true, true, false]);
    expect(ask("/bill prices 30A exact").error.code).toBe("not-on-record");
  });

  it("gives no price that is not on record", () => {
    const lines = [
      "最低月額料金はいくら",
      "/bill prices 30A 2030-01",
      "/bill prices ナイトセレクト22 2026-12",
      "全部入り 40A 基本料金",
    ];
    expect(lines.map((line) => ask(line, imported).error.code)).toEqual(lines.map(() => "not-on-record"));
  });

  it("has every price of an imported plan", () => {
    const rows = (month) =>
      ask(`/bill prices 全部入り 30A ${month}`, imported).prices.map(({ id, price, per }) => `${id} ${price}/${per}`);
    expect(rows("2026-01")).toEqual([
      "basic 900.00/month",
      "basic null/month",
      "band-night-tier1 15.00/kWh",
      "band-night-tier2 17.00/kWh",
      "band-day-summer 33.00/kWh",
      "band-day-other 30.00/kWh",
      "discount -5.00/percent",
      "discount -100.00/month",
      "fee 71.50/kW",
      "fee 0.50/kWh",
      "monthly-minimum 400.00/month",
      "debit-discount null/month",
    ]);
    expect(rows("2026-02")).toContain("fee null/kW");
  });

  it("is given for every plan on record, with no figure missing from its words", () => {
    for (const plan of AREAS.flatMap((area) => plansIn(book, area))) {
      const line = `/bill prices ${plan.area} plan=${plan.id} ${plan.from.slice(0, 7)}`;
      const { result, view } = reply(line);
      expect([line, result.ok, JSON.stringify(view).match(/NaN|undefined/)]).toEqual([line, true, null]);
    }
  });

  it("is that of the retailer's default plan, where there is one", () => {
    const context = { book: { ...imported.book, defaultPlans: ["every"] } };
    expect(["30Aの基本料金は", "従量電灯B 30Aの基本料金は"].map((line) => ask(line, context).basic)).toEqual([
      "900.00",
      "1325.07",
    ]);
  });
});

describe("an explanation", () => {
  it.each(SLIP_TERMS)("of %s has two or three sentences, and is asked for by its names", (term) => {
    expect(ask(`/bill explain ${term} 2026-01 tokyo`).term).toBe(term);
    for (const [line, stop] of [
      [`/fuel-adj explain ${termNames.en[term]}`, /\.(?: |$)/g],
      [`/bill ${termNames.ja[term]}とは`, /。/g],
    ]) {
      const result = ask(line);
      expect([line, result.kind, result.term]).toEqual([line, "explain", term]);
      expect([2, 3]).toContain(result.script.match(stop).length);
    }
  });

  it.each(Object.entries(billNames.ja.lines))("is there for the line %s, by its id and as %s", (id, label) => {
    expect([`/bill explain ${id}`, `/bill ${label}とは`].map((line) => ask(line).kind)).toEqual(["explain", "explain"]);
  });

  it("gives the month's figure, and says when it is an estimate or is not known", () => {
    expect(ask("燃調とは 2026年1月 東京").script).toContain("東京の2026年1月分は、1kWhあたり7.72円を差し引きます。");
    expect(ask("燃調とは 2027年1月 東京")).toMatchObject({
      estimated: true,
      script: expect.stringContaining("概算で"),
    });
    expect(ask("/fuel-adj explain fuel 2030-01").script).toContain("we do not have the figure");
  });

  it("lists the terms for one that it does not know", () => {
    const { result, view } = reply("/fuel-adj explain tariffication");
    expect([result.error.words, JSON.stringify(view.blocks)]).toEqual([
      ["tariffication"],
      expect.stringContaining("Island adjustment"),
    ]);
  });
});

describe("what had a meaning before", () => {
  it.each([
    ["/fuel-adj kansai 最低料金 2026-01", "unit-price"],
    ["/fuel-adj 関西 最低料金の燃調はいくら", "unit-price"],
    ["/fuel-adj スタンダードS 単価 2026-01", "unit-price"],
    ["/fuel-adj prices 2026-01", "unit-price"],
    ["/fuel-adj 2026-01 電灯 150Wの単価", "flat-rate"],
    ["/fuel-adj 関西 最低料金 2026年1月 前月比は？", "price-compare"],
    ["/fuel-adj 関西 最低料金の推移は？", "trend"],
    ["/fuel-adj 関西 最低料金 上限なしはいくら 2026-01", "unit-price"],
    ["what is the fuel adjustment for January 2026", "unit-price"],
    ["/bill 30A 250kWh 2026-01 基本料金 948.72円 7466円", "check"],
    ["/bill 30A 250kWh 2026-01 基本料金額=900 電力量料金額=5000", "bill"],
    ["/bill explain my bill 30A 250kWh 2026-01", "bill"],
    ["/fuel-adj set 2027-05 surcharge=4.20", "set"],
    ["/fuel-adj 登録 2027-04 補助 1.5", "set"],
  ])("%s is still a %s", (line, kind) => {
    expect(ask(line, { mayChangeRates: true, changes: [] }).kind).toBe(kind);
  });

  it.each(["補助", "料金表", "surcharge", "prices", "explain"])("a plan called %s is still that plan", (name) => {
    const plan = {
      id: "own",
      name,
      area: "kyushu",
      from: "2025-04",
      basic: { kind: "none" },
      bands: [{ id: "all", rate: "30" }],
      fuel: "area",
    };
    const context = { book: withPlans(book, [plan]) };
    expect(ask(`/bill ${name} 30A 100kWh 2026-01`, context)).toMatchObject({ kind: "bill", plan: "own" });
  });

  it("a discount called 補助 is still that discount", () => {
    expect(amounts(ask("/bill 全部入り 30A night=100 day=100 2026-01 補助", imported).lines).discount).toBe("-100.00");
  });
});
