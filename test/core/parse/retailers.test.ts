import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { withPlans } from "../../../core/book/book.js";
import { AREAS } from "../../../core/domain/areas.js";
import { readPublished } from "../../../core/index.js";
import { areaOfWords, namedPlanOf } from "../../../core/parse/question/plan-choice.js";
import { calendarFor } from "../../../core/parse/read/dates/calendar.js";
import { readWords } from "../../../core/parse/read/read-words.js";
import { ask, book, reply } from "../../support/ask.js";
import { call } from "../../support/sheet.js";

const planOf = (words: string, context = {}) => {
  const { plan, error } = ask(`/fuel-adj ${words} 2026-12`, context);
  return plan ?? error?.code ?? "regulated";
};

function idOf(text: string, defaultArea: string) {
  const words = readWords(text, calendarFor(book, "2026-12"));
  return namedPlanOf(words, areaOfWords(words, defaultArea));
}

describe("a plan's retailer", () => {
  it.each([
    "東京ガス 基本プラン 40A 300kWh 2026-12",
    "東京ガスの基本プラン 40A 300kWh 2026年12月",
    "基本プラン（東ガス） 40A 300kWh 2026-12",
    "Tokyo Gas 40A 300kWh 2026-12 基本プラン",
    "東電管内 基本プラン 40A 300kWh 2026-12",
  ])("is read as people say it: %s", (words) => {
    const { result, view } = reply(`/bill ${words}`);
    expect(result).toMatchObject({ plan: "tokyogas-basic", total: "11094" });
    expect(view.subject).toContain("東京ガス 基本プラン");
  });

  it("is said to be assumed where only the plan's name is given", () => {
    expect(reply("/bill 基本プラン 40A 300kWh 2026-12").view.cautions[0]).toContain("東京ガスのプランとして");
  });

  it("is read in a cell", () => {
    expect(call("ELECBILL", "40A", 300, "2026-12", "", "東京ガスの基本プラン")).toEqual([[11094]]);
    expect(call("ELECBILL", "東京ガス 基本プラン 40A", 300, "2026-12")).toEqual([[11094]]);
  });

  it("finds every plan on record, with its name and area", () => {
    for (const { id, name, area, retailer } of book.plans)
      expect(idOf(`${retailer}の${name} ${area}`, "okinawa")).toBe(id);
  });

  it.each([
    ["東京 ミツウロコの従量電灯B", "mitsuuroko-tokyo"],
    ["東急でんき 従量電灯", "tokyu-b"],
    ["エネオス Vプラン 北海道", "eneos-hokkaido"],
    ["TERASEL 超TERASELプラン 東京", "terasel-cho-tokyo"],
    ["東京 従量電灯 Ｂ", "regulated"],
    ["東京 従量電灯Bプラン", "regulated"],
    ["東京ガス", "bad-input"],
    ["楽天でんき Sプラン", "not-on-record"],
    ["九州電力のSプラン", "not-on-record"],
    ["東京ガス 従量電灯B", "not-on-record"],
  ])("tells plans of one name apart: %s", (words, expected) => {
    expect(planOf(words)).toBe(expected);
  });

  it("asks which plan, since the customer may be on one that we lack", () => {
    expect(ask("/bill 東京ガス 40A 300kWh 2026-12").error.message).toContain("どのプラン");
  });

  it("gives way to an imported plan of the same name", () => {
    const own = {
      ...book.plans.find(({ id }) => id === "tokyogas-basic"),
      id: "own",
      retailer: "試験電力",
      area: "chubu",
    };
    expect(planOf("基本プラン", { book: withPlans(book, [own]), area: "tokyo" })).toBe("own");
  });

  it("leaves every name of release 0.2.0 its meaning, whatever the default area", () => {
    const released = readPublished(JSON.parse(readFileSync("test/fixtures/release-0.2.0/rates.json", "utf8"))).book;
    for (const { id, name, aliases = [], retailer } of released.plans) {
      for (const word of [id, name, name.replace(/プラン$|コース$/, ""), ...aliases, `${retailer} ${name}`]) {
        for (const area of AREAS) expect([word, idOf(word, area)]).toEqual([word, id]);
      }
    }
  });
});

describe("a ranking", () => {
  const retailersIn = (words: string, context = {}) =>
    [
      ...new Set(ask(`/bill 40A 300kWh 2026-12 tokyo ${words}`, context).results.map(({ retailer }) => retailer ?? "")),
    ].sort();

  it("shows no competitor unasked", () => {
    expect(retailersIn("plans")).toEqual(["", "東京電力エナジーパートナー"]);
    expect(retailersIn("plans 東京ガス 基本プラン")).toEqual(["", "東京ガス"]);
  });

  it.each(["plans all-retailers", "プラン比較 全社", "他社も"])("holds every retailer with %s", (words) => {
    expect(retailersIn(words)).toEqual(
      expect.arrayContaining(["東京ガス", "ENEOSでんき", "東京電力エナジーパートナー"]),
    );
    expect(reply(`/bill 40A 300kWh 2026-12 tokyo ${words}`).words).toMatch(/plans all-retailers$/);
  });

  it("holds every retailer in a cell that says 全社", () => {
    const ids = (options: string) =>
      call("ELECBILL.PLANS", "40A", 300, "2026-12", "tokyo", options).map((row) => row[5]);
    expect([ids("").includes("tokyogas-basic"), ids("全社").includes("tokyogas-basic")]).toEqual([false, true]);
  });

  it("leaves 全社 alone to mean the ten areas", () => {
    expect(ask("/fuel-adj 全社 2026-01").results).toHaveLength(10);
  });
});

describe("the list of plans", () => {
  it("gives a line for each retailer, and each plan's dates for an area or a retailer", () => {
    const { result, view } = reply("/fuel-adj plans");
    expect([result.plans.length, view.blocks[0].facts.length]).toEqual([99, 19]);
    expect(ask("/fuel-adj plans 大阪ガス").plans.map(({ plan }) => plan)).toEqual([
      "osakagas-base-a",
      "osakagas-base-ag",
    ]);
  });
});
