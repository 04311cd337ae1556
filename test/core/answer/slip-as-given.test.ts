import { describe, expect, it } from "vitest";
import { ask, reply } from "../../support/ask.js";

// Model-written slips. Tokyo's net price is -7.72 for 2026-01, and the subsidy is 4.50 for 2026-02. The surcharge is 3.98.
const HEAD =
  "架空でんき株式会社\n山田 太郎 様\nご使用場所 東京都港区芝1-2-3\n料金プラン まるごとプラン\nご契約 30A\nご使用量 300kWh";
const slip = (lines: string, month = "2026年1月分", head = HEAD) =>
  `/bill ${head}\n${month}\n${lines.replaceAll(" / ", "\n")}\nen`;
const CHARGES = "基本料金 1,000.00円 / 電力量料金 9,000.00円";
const REST = "燃料費調整額 -2,316.00円 / 再エネ賦課金 1,194円 / ご請求金額 8,878円";
const TIERS = "第1段階料金 3,000.00円 / 第2段階料金 6,000.00円";
const verdicts = ({ lines }) => Object.fromEntries(lines.map(({ id, matches }) => [id, matches]));

describe("a slip on a plan that we lack", () => {
  it("is checked but for its basic and energy charges, and says so", () => {
    const check = ask(slip(`${CHARGES} / ${REST}`));
    expect(check).toMatchObject({ kind: "check", area: "tokyo", matches: true, total: "8878", estimated: true });
    expect(verdicts(check)).toEqual({ fuel: true, renewable: true });
    expect(check.notes[0]).toContain("taken as given and are not checked");
    expect(JSON.stringify(reply(slip(`${CHARGES} / ${REST}`)))).not.toMatch(/山田|芝1/);
  });

  it.each([
    ["tiers", `基本料金 1,000.00円 / ${TIERS} / ${REST}`],
    ["tiers and their sum", `${CHARGES} / ${TIERS} / ${REST}`],
    ["the adjustment inside the energy charge", `基本料金 1,000.00円 / 電力量料金 6,684.00円 / ${REST}`],
    ["time bands", `基本料金 1,000.00円 / 昼間 100kWh 4,000.00円 / 夜間 200kWh 5,000.00円 / ${REST}`],
    ["no basic charge", `電力量料金 10,000.00円 / ${REST}`],
    ["a debit discount", `基本料金 1,055.00円 / 電力量料金 9,000.00円 / 口座振替割引 -55円 / ${REST}`],
    [
      "a subtotal and a fee",
      `基本料金 890.00円 / 電力量料金 9,000.00円 / 小計 9,890.00円 / 発行手数料 110円 / ${REST}`,
    ],
    ["no adjustment at all", "基本料金 1,000.00円 / 電力量料金 6,684.00円 / 再エネ賦課金 1,194円 / ご請求金額 8,878円"],
  ])("matches with %s, and its own words ask it again", (_, lines) => {
    const { result, words } = reply(slip(lines));
    expect(result).toMatchObject({ matches: true, total: "8878" });
    expect(Object.values(verdicts(result))).not.toContain(false);
    expect(ask(`/bill ${words}`)).toMatchObject({ matches: true, lines: JSON.parse(JSON.stringify(result.lines)) });
  });

  it("is exact at the unit price that it prints", () => {
    const check = ask(slip(`${CHARGES} / 燃料費等調整単価 -7.72円/kWh / ${REST}`));
    expect(check).toMatchObject({ matches: true, estimated: false });
  });

  it("finds a wrong surcharge, and a wrong sum", () => {
    const surcharge = ask(slip(`${CHARGES} / 燃料費調整額 -2,316.00円 / 再エネ賦課金 1,047円 / ご請求金額 8,731円`));
    expect([surcharge.gap, verdicts(surcharge)]).toEqual(["-147", { fuel: true, renewable: false }]);
    expect(ask(slip(`${CHARGES} / ${REST.replace("8,878", "9,378")}`))).toMatchObject({ matches: false, gap: "500" });
  });

  it.each([
    ["-1,350.00", "10,444", "0"],
    ["-1,050.00", "10,744", "300"],
  ])("checks a subsidy of %s beside the retailer's own unit price", (subsidy, total, gap) => {
    const lines = `${CHARGES} / 燃料費調整額 300kWh × 2.00円 600.00円 / 政府補助 ${subsidy}円 / 再エネ賦課金 1,194円 / ご請求金額 ${total}円`;
    const check = ask(slip(lines, "2026年2月分"));
    expect(check).toMatchObject({ total: "10444", gap });
    expect(check.notes.join()).toContain("another unit price than the area's");
  });

  it("names a line of the plan's own as the gap", () => {
    const check = ask(slip(`${CHARGES} / 容量拠出金反映額 213円 / ${REST.replace("8,878", "9,091")}`));
    expect(check).toMatchObject({ gap: "213", unpriced: [{ explainsGap: true }] });
  });

  it.each([
    ["without its charges", slip(REST)],
    [
      "without an area, where the default one does not fit",
      slip(`${CHARGES} / ${REST}`, undefined, HEAD.replace(/ご使用場所.*\n/, "")),
    ],
  ])("stays refused %s", (_, text) => {
    expect(ask(text).error.code).toBe("not-on-record");
  });
});

it("checks a utility's slip on a tariff that we lack", () => {
  const head = "東京電力エナジーパートナー\nご契約種別 低圧電力\nご契約 8kW\n力率 90%\nご使用量 600kWh";
  const lines =
    "基本料金 9,600.00円 / 力率割引 -480.00円 / 電力量料金 15,600.00円 / 燃料費等調整単価 -4.65円/kWh / 燃料費等調整額 -2,790.00円 / 再エネ賦課金 2,508円 / ご請求金額 24,438円";
  expect(ask("/bill tokyo 8kW 600kWh 2026-12").error.code).toBe("not-on-record");
  expect(ask(slip(lines, "2026年12月分", head))).toMatchObject({ matches: true, estimated: false });
});

it("takes typed lines as given only where no plan fits", () => {
  const typed = "/bill 東京 300kWh 2026年1月 基本料金=1000 電力量料金=9000 燃調=-7.72";
  expect(ask(typed)).toMatchObject({ kind: "bill", total: "8878", estimated: false });
  expect(ask(`${typed} 30A`)).toMatchObject({ kind: "check", matches: false });
});

it("refuses kWh by season on a missing tariff as not on record", () => {
  expect(ask("/bill tohoku 9kW 2026-07 other=713 summer=132").error.code).toBe("not-on-record");
});
