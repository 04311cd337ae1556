import { describe, expect, it } from "vitest";
import { calendarFor } from "../../../core/parse/read/dates/calendar.js";
import { readWords } from "../../../core/parse/read/read-words.js";
import { book } from "../../support/ask.js";

const [model] = book.plans;
const retailers = [
  { ...model, id: "acme-b", area: "kyushu", name: "従量電灯B", retailer: "ACMEでんき" },
  { ...model, id: "acme-high", area: "tokyo", name: "東京 高圧", bands: [{ id: "high" }, { id: "low" }] },
  { ...model, id: "acme-v", area: "tokyo", name: "Xプラン", discounts: [{ name: "にねん とく割", optional: true }] },
  { ...model, id: "acme-mom", name: "【新】“Mom’s”でんき" },
  { ...model, id: "acme-v", area: "chubu", name: "Xプラン" },
];
const calendar = calendarFor({ ...book, plans: [...book.plans, ...retailers] }, "2026-12");
const meaningsOf = (text) => readWords(text, calendar).meanings;
const idsOf = (text) => meaningsOf(text).namedPlans.map(({ id }) => id);

describe("a plan's name", () => {
  it("is read for every plan by id, name and alias, with or without plan=", () => {
    for (const { id, area, name, aliases = [] } of book.plans)
      for (const word of [id, id.toUpperCase(), name, ...aliases].filter((one) => !/^従量電灯[AB]$/.test(one)))
        for (const text of [`${word} 6kW 250kWh`, `250kWh plan=${word}`])
          expect([text, meaningsOf(text)]).toMatchObject([
            text,
            { namedPlans: expect.arrayContaining([expect.objectContaining({ id, area })]), kwh: 250 },
          ]);
  });

  it.each([
    ["ｽﾀﾝﾀﾞｰﾄﾞｓ", ["tepco-standard-s"]],
    ["スタンダードS40A", ["tepco-standard-s"]],
    ["スタンダード S プラン=スタンダードSプラン", ["tepco-standard-s"]],
    ["電化でナイトセレクト 22", ["kyuden-night-select-22"]],
    ["ファミリータイム プランII", ["energia-family-time-2"]],
    ["夜トク", ["tepco-yorutoku-12", "tepco-yorutoku-8"]],
    ["電化でナイト・セレクト 21kWh", ["kyuden-night-select-21", "kyuden-night-select-22", "kyuden-night-select-23"]],
    ["【新】“Mom’s”でんき", ["acme-mom"]],
    ["xプラン", ["acme-v", "acme-v"]],
    ["ACMEでんき 従量電灯B", ["acme-b"]],
  ])("%s fits %j", (text, ids) => {
    expect(idsOf(text)).toEqual(ids);
  });

  it.each([
    ["スタンダートS", "“スタンダードS”"],
    ["おトクなナイト10", "“おトクなナイト8”"],
    ["夜トク9", "“夜トク8”"],
    ["なっトク", "“なっトクでんき”"],
    ["plan=tepco-standard", "“tepco-standard-l” or “tepco-standard-s”"],
    ["tepco-standard-x", "“tepco-standard-l” or “tepco-standard-s”"],
    ["plan=mars-energy", "/fuel-adj plans lists them"],
  ])("%s is refused, with %s", (text, nearest) => {
    expect(() => meaningsOf(`${text} 250kWh`)).toThrow(nearest);
  });

  it("never changes what one of our own words means", () => {
    expect(meaningsOf("従量電灯B 250kWh")).toEqual({ plan: "lighting-b", kwh: 250 });
    expect(meaningsOf("plan=従量電灯B")).toEqual({ plan: "lighting-b" });
    expect(meaningsOf("東京 高圧 250kWh")).toEqual({ area: "tokyo", supply: "high", kwh: 250 });
    expect(idsOf("plan=東京高圧")).toEqual(["acme-high"]);
    expect(meaningsOf("high=250")).toEqual({ bands: [{ name: "high", kwh: 250 }] });
  });
});

describe("bands and discounts", () => {
  it.each([
    ["night=300 holiday=60.5 night=300", { night: 300, holiday: 61 }],
    ["夜間300kWh休日昼間 60 平日昼間:1,200キロ", { 夜間: 300, 休日昼間: 60, 平日昼間: 1200 }],
    [
      "＠ホームタイム 2kWh 夜間・日祝=5 ファミリータイム 250kWh",
      { "@ホームタイム": 2, "夜間・日祝": 5, ファミリータイム: 250 },
    ],
  ])("%s", (text, kwhs) => {
    expect(meaningsOf(text)).toEqual({ bands: Object.entries(kwhs).map(([name, kwh]) => ({ name, kwh })) });
  });

  it.each(["night=300 night=200", "night=-5", "night=30A", "night=100000000", "night=50%", "300kWh 夜間"])(
    "refuses %s",
    (text) => {
      expect(() => meaningsOf(text)).toThrow(/night|夜間/);
    },
  );

  it("reads discounts by name", () => {
    expect(meaningsOf("電化住宅割引 にねんとく割 電化住宅割引")).toEqual({
      discounts: ["電化住宅割引", "にねん とく割"],
    });
  });
});
