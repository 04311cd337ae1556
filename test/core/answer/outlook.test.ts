import { describe, expect, it } from "vitest";
import { withPlans } from "../../../core/book/book.js";
import { AREAS } from "../../../core/domain/areas.js";
import { modelHousehold } from "../../../core/domain/contract.js";
import { rankPlans } from "../../../core/report/ranking.js";
import { ask as askOf, reply as replyOf } from "../../support/ask.js";
import { outlookBook as book } from "../../support/outlook.js";

const ask = (line, context = {}) => askOf(line, { book, ...context });
const reply = (line, context = {}) => replyOf(line, { book, ...context });
const codes = (line) => ask(line).reasons.map(({ code }) => code);
const TOKYO = "/bill 30A 250kWh tokyo";

// Tokyo's 30 A at 250 kWh is 1,176.18 + 120 × 29.85 + 130 × 36.45 = 9,496.68 before the adjustment and the surcharge.
const tokyoBill = (net, surcharge = 4.18) =>
  String(Math.floor(9496.68 + 250 * net) + Math.floor(250 * surcharge + 1e-6));

describe("an outlook's answer", () => {
  it("prices a bill with the usual range and the subsidy that is announced", () => {
    expect(ask(`${TOKYO} 2027-02 outlook`)).toMatchObject({
      total: tokyoBill(-4.19 - 4.5),
      range: { low: tokyoBill(-4.44 - 4.5), high: tokyoBill(-3.94 - 4.5) },
      estimated: true,
      outlook: true,
    });
    expect(reply(`${TOKYO} 2027-02 見通し`).view).toMatchObject({ figure: "約8,369円（±63円）", qualifier: "見通し" });
  });

  it.each([
    ["/fuel-adj tokyo 2027-03", ["outlook"]],
    ["/fuel-adj tokyo 2027-04", ["assumed-no-subsidy", "outlook"]],
    ["/fuel-adj tokyo 2027-05 subsidy=0", ["scenario"]],
    [`${TOKYO} 2027-03`, ["assumed-tariff", "outlook"]],
    [`${TOKYO} 2027-05`, ["assumed-no-subsidy", "assumed-surcharge", "assumed-tariff", "scenario"]],
    [`${TOKYO} 2027-05 subsidy=1 surcharge=4.5`, ["assumed-tariff", "scenario"]],
    [`${TOKYO} 2027-05 fuel=-4`, ["assumed-surcharge", "assumed-tariff"]],
  ])("says the assumptions that enter %s, and no others", (line, said) => {
    expect(codes(`${line} outlook`).sort()).toEqual(said);
  });

  it.each([
    "/bill kyushu 30A 250kWh 2027-07 outlook",
    "/bill 30A 250kWh 2027-02..2027-05 outlook",
    "/bill 30A 250kWh 2027-05 vs 2027-01 outlook",
    "/fuel-adj okinawa 2027-05 outlook",
    "/fuel-adj tokyo 2027-05 vs 2027-02 outlook",
  ])("gives no range for the scenario %s", (line) => {
    const result = ask(line);
    expect([result.outlook, result.range, result.netRange]).toEqual([true, undefined, undefined]);
  });

  it("says that a price above the cap stays there, and does not call it exact", () => {
    expect(reply("/fuel-adj kyushu 2027-02 outlook").view.figure).toContain("the same over fuel's usual range");
    expect(ask("/fuel-adj kyushu 2027-02 outlook exact").error.code).toBe("not-on-record");
  });

  it.each(["/fuel-adj 2026-12 tokyo", "/bill 30A 250kWh 2027-01", "/fuel-adj 2026-01 all", `${TOKYO} 2026-01 vs 40A`])(
    "answers %s, which is on record, as without the word",
    (line) => {
      expect(ask(`${line} outlook`)).toEqual(ask(line));
    },
  );

  it("adds up a span of months", () => {
    const { total, results } = ask(`${TOKYO} 2027-02..2027-04 outlook`);
    const bills = [tokyoBill(-4.19 - 4.5), tokyoBill(-4.12 - 4.5), tokyoBill(-4.12)];
    expect(results.map((bill) => bill.total)).toEqual(bills);
    expect(Number(total)).toBe(bills.reduce((sum, bill) => sum + Number(bill), 0));
  });

  it("does not count the fuel's range twice between two bills of one month", () => {
    const { difference, range } = ask(`${TOKYO} 2027-04 outlook vs 40A`);
    expect(Math.abs(Number(range?.high ?? difference) - Number(difference))).toBeLessThanOrEqual(1);
    // 100 kWh more at ±1.40 yen, and a yen for the sen that each total drops.
    const byUse = ask(`${TOKYO} 2027-04 outlook vs 350kWh`);
    expect(Number(byUse.range.high) - Number(byUse.difference)).toBe(141);
  });

  it("follows a retailer's own formula, and never carries a plan past its end", () => {
    const fuel = { alpha: "0", beta: "1", gamma: "0", base_price: "100000", unit: "0.1", island: false };
    const plan = { id: "own", name: "Own", area: "tokyo", from: "2026-01", to: "2027-04", capped: false, fuel };
    const withOwn = withPlans(book, [{ ...plan, basic: { kind: "none" }, bands: [{ id: "all", rate: "30" }] }]);
    // October's LNG is 124,331 yen, so (124,300 − 100,000) × 0.1 ÷ 1,000.
    expect(ask("/fuel-adj plan=own 2027-04 outlook", { book: withOwn })).toMatchObject({ unitPrice: "2.43" });
    expect(ask("/bill plan=own 250kWh 2027-05 outlook", { book: withOwn }).error.code).toBe("not-on-record");
  });

  it("keeps every plan's total inside its range, and calls none of them exact that rests on fuel", () => {
    const bills = AREAS.flatMap((area) =>
      ["2027-02", "2027-04"].flatMap((month) => {
        const request = { area, month, debit: true, outlook: true, ...modelHousehold(area) };
        return rankPlans(book, [request], { allRetailers: true }).ranked.flatMap((entry) => entry.bills);
      }),
    );
    const onFuel = bills.filter(({ rates }) => rates.parts[0].tariff.plan.fuel !== "none");
    expect(onFuel.length).toBeGreaterThan(50);
    for (const { total, range = { low: total, high: total }, doubts } of onFuel) {
      expect(range.low <= total && total <= range.high).toBe(true);
      expect(doubts.map(({ code }) => code)).toContain("outlook");
    }
  });

  it("needs the user's own market term at high voltage", () => {
    const line = "/bill high 100kW 20000kWh basic-rate=1800 rate=18 pf=100 outlook";
    expect(ask(`${line} 2027-02`).error.message).toContain("market price adjustment is not forecast");
    expect(ask(`${line} 2027-02..2027-06 market=0.5`)).toMatchObject({ ok: true, outlook: true });
  });

  it.each([
    ["/fuel-adj notice 2027-02 outlook", "outlook"],
    [`${TOKYO} 2027-02 8369yen outlook`, "outlook"],
    ["/fuel-adj set 2027-02 price=1 見通し", "見通し"],
    ["/fuel-adj 2027-02 outlook surcharge=4", "surcharge=4"],
    [`${TOKYO} 2026-02 8369yen subsidy=0`, "subsidy=0"],
  ])("refuses %s by name", (line, word) => {
    expect(ask(line, { mayChangeRates: true }).error).toMatchObject({ code: "bad-input", words: [word] });
  });
});

describe("the user's own subsidy and surcharge", () => {
  it("make a what-if of a month on record", () => {
    // December's unit price is −4.65.
    expect(ask(`${TOKYO} 2026-12 subsidy=2 surcharge=0`)).toMatchObject({ total: tokyoBill(-6.65, 0), whatIf: true });
  });

  it("enter an outlook, a minimum charge's block included", () => {
    expect(ask(`${TOKYO} 2027-06 outlook subsidy=2 surcharge=4.5`).total).toBe(tokyoBill(-6.12, 4.5));
    expect(ask("/fuel-adj kansai block 2027-06 outlook subsidy=2").subsidy).toBe("30.00");
  });

  it("do not ask for the outlook", () => {
    expect(ask(`${TOKYO} 2027-06 subsidy=2`).error.code).toBe("not-on-record");
  });
});

describe("asking for the outlook", () => {
  it.each([
    ["/fuel-adj outlook", "2026-12..2027-04 kyushu outlook"],
    ["/fuel-adj 東京の燃調は今後どうなりそうですか", "2026-12..2027-04 tokyo outlook"],
    ["/fuel-adj 東京 上がりそう？", "2026-12..2027-04 tokyo outlook"],
    ["/fuel-adj 燃調の推移と見通し", "2026-12..2027-04 kyushu outlook"],
    ["/fuel-adj 2月は上がりそうですか", "2027-02 kyushu outlook"],
    ["/fuel-adj 3月分の見込み", "2027-03 kyushu outlook"],
    ["/fuel-adj 12月の予想", "2026-12 kyushu outlook"],
    ["/fuel-adj 11月の予測", "2027-11 kyushu outlook"],
    ["/fuel-adj what is the forecast for March in Tokyo", "2027-03 tokyo outlook"],
    ["/fuel-adj expected price in February", "2027-02 kyushu outlook"],
    ["/fuel-adj これからどうなる？", "2026-12..2027-04 kyushu outlook"],
    ["/fuel-adj 今後3か月の燃調", "2027-01..2027-03 kyushu outlook"],
    ["/fuel-adj 今後半年の見通し", "2027-01..2027-06 kyushu outlook"],
    ["/fuel-adj 向こう1年の予測", "2027-01..2027-12 kyushu outlook"],
    ["/fuel-adj forecast for the next 6 months", "2027-01..2027-06 kyushu outlook"],
    ["/fuel-adj 6月までの見通し", "2026-12..2027-06 kyushu outlook"],
    ["/fuel-adj 2月分以降はどうなりそう", "2027-02..2028-01 kyushu outlook"],
    ["/fuel-adj 来年の見通し", "2027-01..2027-12 kyushu outlook"],
    ["/fuel-adj next year forecast", "2027-01..2027-12 kyushu outlook"],
    ["/fuel-adj 来年度上期の見込み", "2027-04..2027-09 kyushu outlook"],
    ["/fuel-adj 3か月後の見通し", "2027-03 kyushu outlook"],
    ["/bill 30A 250kWh next fiscal year outlook", "30A 250kWh 2027-04..2028-03 kyushu outlook"],
    ["/fuel-adj 全エリアの見通し", "2027-02 all outlook"],
    ["/fuel-adj 1月 vs 2月 見通し", "2027-01 kyushu outlook vs 2027-02"],
    ["/fuel-adj lamp 40W 2月 見通し", "2027-02 kyushu outlook lamp 40W"],
    ["/bill 30A 250kWh outlook", "30A 250kWh 2026-12..2027-04 kyushu outlook"],
    ["/bill 30A 250kWh 4月から3月の見込み", "30A 250kWh 2027-04..2028-03 kyushu outlook"],
    ["/bill 30Aで250kWhだと2月分はいくらになりそう？", "30A 250kWh 2027-02 kyushu outlook"],
    ["/bill 30A 250kWh 2月 前年同月比 見込み", "30A 250kWh 2027-02 kyushu outlook vs 2026-02 250kWh"],
    ["/bill 30A 250kWh 6月 見通し 再エネ賦課金=4.5", "30A 250kWh 2027-06 kyushu outlook surcharge=4.50"],
    ["/bill 30A 250kWh plans outlook", "30A 250kWh 2027-02 kyushu outlook plans"],
    ["/bill 30A 250kWh all 3月 outlook", "30A 250kWh 2027-03 all outlook"],
    ["/bill 30A 見込み使用量 300kWh 11月", "30A 300kWh 2026-11 kyushu"],
    ["/bill 30A 使用量の見込みは300kWh", "30A 300kWh 2026-12 kyushu"],
    ["/bill 30A expected use 300kWh", "30A 300kWh 2026-12 kyushu"],
    ["/bill 30A 250kWh 2026-01 expected 7466 yen", "30A 250kWh 2026-01 kyushu 7466yen"],
  ])("reads %s", (line, words) => {
    const first = reply(line);
    expect(first.words).toBe(words);
    const again = reply(`${line.split(" ")[0]} ${words}`, { area: "okinawa", now: new Date("2027-06-01") });
    expect(again.words).toBe(words);
    expect(again.result.outlook).toBe(first.result.outlook);
  });

  it("marks each month of a series, and the series", () => {
    const { outlook, results } = ask("/fuel-adj tokyo outlook");
    expect([outlook, ...results.map((month) => month.outlook)]).toEqual([true, undefined, undefined, true, true, true]);
    for (const line of ["/fuel-adj all", "/bill 30A 250kWh all", "/bill 30A 250kWh plans"])
      expect(ask(`${line} outlook`).outlook).toBe(true);
  });
});

describe("offering the outlook", () => {
  const offered = (line) => reply(line).view.followUps.find(({ id }) => id === "outlook")?.words;

  it("follows the refusal of a month that is not on record yet", () => {
    expect(ask(`${TOKYO} 2027-02`).error).toMatchObject({
      code: "not-on-record",
      suggestions: ["/bill 30A 250kWh 2027-02 tokyo outlook"],
    });
    expect(ask("/fuel-adj 再来月").error.message).toContain("2027-02 kyushu outlook 管理者向け");
    expect(ask("/fuel-adj 再来月").error.suggestions).toEqual(["/fuel-adj 2027-02 kyushu outlook"]);
  });

  it.each(["/fuel-adj 2029-02", "/fuel-adj 2013-01", "/fuel-adj 2027-02 exact", `${TOKYO} 2027-02 8369yen`])(
    "is left out where it would not answer %s",
    (line) => {
      expect(ask(line).error.suggestions).toEqual([]);
    },
  );

  it("stands beside the old month where the book has fallen far behind", () => {
    const { followUps } = reply(TOKYO, { now: new Date("2027-09-10") }).view;
    expect(followUps.map(({ id }) => id)).toEqual(["old-month", "outlook"]);
    expect(followUps[1].words).toBe("30A 250kWh 2027-09 tokyo outlook");
  });

  it("follows a trend that reaches the present, and bills that run past the book", () => {
    expect(offered("/fuel-adj 推移")).toBe("2026-01..2027-04 kyushu outlook");
    expect(offered(`${TOKYO} 2027-01..2027-06`)).toBe("30A 250kWh 2027-01..2027-06 tokyo outlook");
    expect(offered("/fuel-adj 2025-01..2025-12")).toBeUndefined();
  });
});
