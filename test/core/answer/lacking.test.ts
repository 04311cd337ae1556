import { describe, expect, it, vi } from "vitest";
import { renderView } from "../../../bot/terminal/render.js";
import { AREAS } from "../../../core/domain/areas.js";
import { ask, reply } from "../../support/ask.js";
import { call } from "../../support/sheet.js";

const shown = (line) => renderView(reply(line).view);

describe("a plan or a retailer that is not on record", () => {
  it.each([
    ["東京電力 おトクeプラン 6kVA 393kWh 2025年11月", "おトクeプラン"],
    ["季時別電灯 6kVA 300kWh", "季時別電灯"],
    ["時間帯別電灯A 30A 250kWh", "時間帯別電灯A"],
    ["東京電力プレミアムプラン 30A 300kWh", "プレミアムプラン"],
    ["とくとくプランで30A 250kWh", "とくとくプラン"],
    ["30A 250kWh ご家庭プラン", "ご家庭プラン"],
    ["スタンダードX 30A 250kWh", "スタンダードX"],
    ["夜トク10 6kW 夜間300 昼間100", "夜トク10"],
    ["おトクなナイト10 6kVA 400kWh", "おトクなナイト10"],
    ["関電の「なっトクパック」 350kWh", "なっトクパック"],
    ["東京ガスのずっとも電気1 30A 200kWh", "ずっとも電気1"],
    ["ポイントプラン 30A 280kWh", "ポイントプラン"],
    ["北海道ガス 30A 250kWh", "北海道ガス"],
    ["千葉でんき 30A 250kWh", "千葉でんき"],
    ["Looop でんき 30A 250kWh", "Looop でんき"],
    ["株式会社ほげ 30A 250kWh", "株式会社ほげ"],
    ["Octopus Energy 30A 250kWh tokyo", "Octopus Energy"],
    ["30A 250kWh plan=foo", "foo"],
  ])("in %s is %s, and no other plan is priced in its place", (words, name) => {
    expect(ask(`/bill ${words}`).error).toMatchObject({ code: "not-on-record", words: [name], suggestions: [] });
  });

  it("is answered with what there is for its area", () => {
    const text = shown("/bill 東京電力 おトクeプラン 6kVA 393kWh 2025年11月");
    expect(text).toMatch(/東京エリアの収録プラン\n.*従量電灯B.*\n.*スタンダードS.*\n.*東京ガス/);
    expect(text).toContain("/fuel-adj plans tokyo");
  });

  it("is answered with the plans of a retailer that is named beside it", () => {
    expect(shown("/bill 東京ガス ずっともプラン 30A 250kWh")).toMatch(/東京エリア[^]*東京ガス: 基本プラン/);
  });

  it.each(AREAS)("has a short list in %s", (area) => {
    const [{ lists }] = reply(`/bill ${area} plan=foo 250kWh ja`).view.blocks;
    expect(lists.length).toBeLessThanOrEqual(3);
    for (const { names } of lists) expect(names.split("、").length).toBeLessThanOrEqual(10);
  });

  it("is not on record in a cell too", () => {
    expect(call("ELECBILL", 30, 250, "2026-01", "tokyo", "おトクeプラン")).toMatchObject([[{ code: "not-on-record" }]]);
  });
});

describe("a subject that has no answer", () => {
  it.each([
    ["/bill 高圧 100kW 20000kWh 2026-01", "契約単価が必要です"],
    ["/bill 30A 250kWh high", "needs the rates of the customer's own contract"],
    ["/bill 高圧電力 100kW 20000kWh", "契約単価が必要"],
    ["/bill extra-high 2026-01", "or name an imported plan"],
    ["/fuel-adj 補助金と再エネ賦課金はいくら", "1つずつ"],
  ])("in %s is refused with no suggestion and no example", (line, reason) => {
    const { view, result } = reply(line);
    expect([view.subject, view.blocks]).toEqual([expect.stringContaining(reason), []]);
    expect(result).toMatchObject({ error: { suggestions: [] } });
  });

  it("has a headline of its own, which a slip with a fault does not get", () => {
    const slip = "ご契約 従量電灯B 30A\nご使用量 250kWh\n2026年1月分\nご請求金額 7,466円\nご契約 40A";
    expect(["/fuel-adj 検針員とは", `/bill ${slip}`].map((line) => reply(line).view.figure)).toEqual([
      "対応していないご質問です",
      "入力をご確認ください",
    ]);
  });

  it("is answered where it is a line of a bill that is asked for", () => {
    expect(ask("/bill 30A 250kWh 2026-01 再エネ賦課金も含めていくら").total).toBe("7466");
  });
});

const WHOLE_WORDS = [
  ["はこだての電気代 30A 250kWh", "はこだて"],
  ["なかの 30A 250kWh", "なかの"],
  ["東京 30A 300kWh削れたらいくら", "削れたら"],
  ["東北のよりそう+ファミリーバリュー 6kVA 300kWh", "よりそう+ファミリーバリュー"],
  ["単身赴任の電気代", "単身赴任"],
  ["東京湾 30A 250kWh", "東京湾"],
  ["名寄在住 30A 250kWh", "名寄"],
];

describe("an unknown word", () => {
  it.each(WHOLE_WORDS)("in %s is named whole, as %s", (words, word) => {
    expect(ask(`/bill ${words}`).error.words).toEqual([word]);
  });

  it("is named whole by its script on a host with no segmenter", () => {
    vi.stubGlobal("Intl", Object.create(Intl, { Segmenter: { value: undefined } }));
    const named = WHOLE_WORDS.map(([words]) => ask(`/bill ${words}`).error.words);
    vi.unstubAllGlobals();
    expect(named).toEqual(WHOLE_WORDS.map(([, word]) => [word]));
  });
});
