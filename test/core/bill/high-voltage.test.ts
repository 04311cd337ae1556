import { describe, expect, it } from "vitest";
import { amounts, ask, reply } from "../../support/ask.js";
import { audited } from "../../support/audit.js";
import { bookWithPlans, WORKS } from "../../support/high-voltage.js";
import { call } from "../../support/sheet.js";

// No printed bill confirms these. Each total is worked out by hand from a published net price and the 4.18 surcharge.
const RATES = "pf=100 basic-rate=2000 rate=17";
const KYUSHU = `/bill kyushu high 120kW 25000kWh 2026-09 ${RATES}`;
const [BASIC, ENERGY, SURCHARGE] = [204_000, 425_000, 104_500];
const at = (netSen: number) => BASIC + ENERGY + netSen * 250 + SURCHARGE;
const book = bookWithPlans([
  WORKS,
  { ...WORKS, id: "works-b", name: "工場B", bands: [{ id: "all", rate: "16" }] },
  { ...WORKS, id: "mill", name: "製鉄所", supply: "extra-high", bands: [{ id: "all", rate: "15" }] },
]);
const codesOf = ({ reasons }) => reasons.map(({ code }) => code);

describe("a high-voltage bill", () => {
  it.each([
    [KYUSHU, 689_250],
    ["/bill 九州 高圧 120kW 25,000kWh 2026年9月 力率100% 基本料金単価=2000 電力量単価=17", 689_250],
    [KYUSHU.replace("120kW", "119.5kW"), 689_250],
    [KYUSHU.replace("high", "extra-high"), at(53)],
    [KYUSHU.replace("pf=100", "pf=80"), at(-177) - BASIC + 252_000],
    [`${KYUSHU} market=1.89`, at(-77)],
    [KYUSHU.replace("kyushu", "tohoku"), at(-71)],
    [`${KYUSHU.replace("kyushu", "tohoku")} first-day`, at(-41)],
    [KYUSHU.replace("kyushu high 120kW", "tohoku high 500kW"), at(-41) - BASIC + 850_000],
    [`${KYUSHU.replace("kyushu", "tokyo")} fuel=-1.5`, at(-150)],
    [`${KYUSHU} summer-rate=18`, at(-177) + 25_000],
    ["/bill kyushu high 25000kWh 120kW 2026-09 basic-charge=204000 energy-charge=425000", 689_250],
    [
      "/bill kyushu extra-high 20000kW 10000000kWh 2026-09 pf=100 basic-rate=2000 rate=17",
      34e6 + 170e6 + 5.3e6 + 41.8e6,
    ],
    ["/bill 工場 120kW 2026-09 pf=100 night=10000 day=15000", BASIC + 140_000 + 300_000 - 44_250 + SURCHARGE],
    [
      "/bill 工場 120kW 2026-10 pf=100 night=10000 day.summer=5000 day.other=10000 fuel=0",
      BASIC + 140_000 + 100_000 + 180_000 + SURCHARGE,
    ],
  ])("%s is %i, and its own words ask it again", (line, total) => {
    expect(ask(line, { book }).total).toBe(String(total));
    expect(ask(`/bill ${reply(line, { book }).words}`, { book }).lines).toEqual(ask(line, { book }).lines);
  });

  it("lists each term, and is exact only where the contract's adjustment is known", () => {
    expect(amounts(ask(KYUSHU).lines)).toMatchObject({
      basic: "240000.00",
      "power-factor": "-36000.00",
      fuel: "-11500.00",
      market: "22250.00",
      subsidy: "-57500.00",
    });
    expect(
      [KYUSHU, `${KYUSHU} fuel=-1.77`, "/bill 工場B 120kW 25000kWh 2026-09 pf=100 fuel=-1.77"].map((line) =>
        codesOf(ask(line, { book })),
      ),
    ).toEqual([expect.arrayContaining(["assumed-area-fuel"]), [], []]);
  });

  it("is an estimate where rounding the basic charge to the sen would move a yen", () => {
    // 1,010.10 × 0.99 is 999.999.
    const bill = ask("/bill high 1kW 100kWh 2026-09 pf=86 basic-rate=1010.10 rate=10 fuel=0");
    expect([bill.total, bill.range, codesOf(bill)]).toEqual([
      "2417",
      { low: "2417", high: "2418" },
      ["basic-rounding"],
    ]);
  });

  it("is an estimate of half the basic charge at 85% with no use", () => {
    const bill = ask(`${KYUSHU.replace("25000kWh", "0kWh")} fuel=0`);
    expect([bill.total, codesOf(bill)]).toEqual(["120000", ["high-voltage-unused"]]);
  });

  it.each([
    ["/bill high 100kW 20000kWh 2026-01", "Give basic-rate= for each kW"],
    ["/bill high 100kW 20000kWh 2026-01 plans", "Give basic-rate= for each kW", {}],
    [KYUSHU.replace("pf=100", ""), "power factor"],
    [KYUSHU.replace("120kW", "30A"), "not a high-voltage contract"],
    [KYUSHU.replace("120kW", "100000kW"), "1 to 99,999 kW"],
    [KYUSHU.replace("25000", "100000000"), "99,999,999 at high voltage"],
    [KYUSHU.replace("kyushu", "tokyo"), "Give the slip's net unit price as fuel="],
    [KYUSHU.replace("kyushu", "kansai"), "Give it as market="],
    [`${KYUSHU} fuel=1 market=1`, "market=1"],
    ["/bill plan=works-b low 20kW 2000kWh 2026-09 pf=100", "only for the supply"],
    ["/bill plan=kyuden-night-select-22 high 6kW 0kWh 2026-09", "only for the supply"],
    ["/bill 30A 250kWh 2026-01 first-day", "first-day"],
    ["/bill 30A 250kWh 2026-01 block", "block"],
    ["/bill 120kW 25000kWh 2026-09 basic-rate=2000 rate=17", "not a contract on offer"],
    ["/bill 30A 1000000kWh 2026-01", "is not a use from 0 to 999,999 kWh."],
    ["/fuel-adj 1000000kWh 2026-01", "is not a use from 0 to 999,999 kWh."],
    ["/bill 30A 250kWh 2026-01 100000000yen", "0 to 99,999,999"],
  ])("refuses %s", (line, reason, context = { book }) => {
    expect(ask(line, context).error.message).toContain(reason);
  });
});

describe("other questions at high voltage", () => {
  it.each([
    ["vs pf=90", -24_000],
    ["vs extra-high", at(-177) - at(53)],
    ["vs 100kW", 34_000],
    ["vs 工場B", 25_000],
  ])("compares %s", (other, difference) => {
    const line = `${KYUSHU} ${other}`;
    expect(ask(line, { book }).difference).toBe(String(difference));
    expect(ask(`/bill ${reply(line, { book }).words}`, { book }).difference).toBe(String(difference));
  });

  it("keeps a plan's supply for the rates that it is compared with", () => {
    expect(ask("/bill 工場B 120kW 25000kWh 2026-09 pf=100 vs basic-rate=2000 rate=17", { book }).otherTotal).toBe(
      "689250",
    );
  });

  it("checks a total, finds the contract that gives it, and finds the use", () => {
    expect(ask(`${KYUSHU} 689250yen`).matches).toBe(true);
    expect(JSON.stringify(ask(`${KYUSHU} ${689_250 + 11 * 1700}yen`).explanations)).toContain("131");
    expect(ask(`/bill extra-high 20000kW 2026-09 ${RATES} 251100000yen`).kwh).toBe("10000000");
  });

  it("blames no contract for a total that only its range holds", () => {
    expect(ask(`${KYUSHU} 690000yen`).explanations).toEqual([]);
  });

  it("gives a plan's unit price at the plan's supply", () => {
    const line = "/fuel-adj plan=works 2026-09";
    expect([line, `/fuel-adj ${reply(line, { book }).words}`].map((asked) => ask(asked, { book }).unitPrice)).toEqual([
      "-0.46",
      "-0.46",
    ]);
  });

  it("takes a retailer's default plan of that supply", () => {
    const bill = ask("/bill high 120kW 25000kWh 2026-09 pf=100", {
      book: { ...book, defaultPlans: ["mill", "works-b"] },
    });
    expect([bill.plan, bill.total]).toEqual(["works-b", String(689_250 - 25_000)]);
  });

  it("prices a series", () => {
    const { results } = ask(KYUSHU.replace("2026-09", "2026-08..2026-09"));
    expect(results.map(({ total }) => total)).toEqual([ask(KYUSHU.replace("2026-09", "2026-08")).total, "689250"]);
  });

  it("never ranks two supplies together", () => {
    const plansOf = (words) => {
      const { results, skipped } = ask(`/bill ${words} 2026-09 plans all-retailers`, { book });
      return [...results, ...skipped]
        .map(({ plan }) => plan)
        .filter((id) => words.includes("high") || /works|mill/.test(id));
    };
    expect(
      ["high 40kW 9000kWh pf=100", "extra-high 40kW 9000kWh pf=100", "6kW 0kWh plan=kyuden-night-select-22"].map(
        plansOf,
      ),
    ).toEqual([["works-b", "works"], ["mill"], []]);
  });

  it("gives each row of a column the market term of its own size, and the limit of its supply", () => {
    const totals = call(
      "ELECBILL",
      [["120kW"], ["500kW"], ["120kW"], ["30A"]],
      [[25_000], [25_000], [1e6], [1e6]],
      "2026-09",
      "tohoku",
      [...Array(3).fill([`high ${RATES}`]), [""]],
    );
    expect(totals.flat()).toMatchObject([
      at(-71),
      at(-41) - BASIC + 850_000,
      BASIC + 17e6 - 0.71e6 + 4.18e6,
      { code: "bad-input" },
    ]);
  });

  it("audits a file", async () => {
    const rows = [
      "契約,使用量,請求月,請求金額,options",
      `120kW,25000,2026-09,689250,high ${RATES}`,
      `20000kW,10000000,2026-09,251100000,extra-high ${RATES}`,
    ];
    expect((await audited(rows.join("\n"))).rows.map(({ result, calculated }) => [result, calculated])).toEqual([
      ["matches", "689250"],
      ["matches", "251100000"],
    ]);
  });
});
