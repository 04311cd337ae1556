import { describe, expect, it } from "vitest";
import { buttonBlocks } from "../../../bot/slack/buttons.js";
import { withoutPersonalDetails } from "../../../core/parse/read/personal-details.js";
import { ask, reply } from "../../support/ask.js";

const areaOf = (words) => ask(`/fuel-adj ${words} 2026-01`).area;
const everythingIn = (line) => JSON.stringify([reply(line), buttonBlocks(reply(line), false)]);

describe("a company's legal name", () => {
  it.each([
    ["北海道電力株式会社", "hokkaido"],
    ["北海道電力㈱", "hokkaido"],
    ["東北電力 (株)", "tohoku"],
    ["東京電力エナジーパートナー株式会社", "tokyo"],
    ["中部電力パワーグリッド株式会社", "chubu"],
    ["関西電力送配電", "kansai"],
    ["Shikoku Electric Power Co., Inc.", "shikoku"],
    ["東電さん", "tokyo"],
    ["関西電力株式会社様", "kansai"],
    ["兵庫県たつの市", "kansai"],
    ["関西電力様", "kansai"],
  ])("%s is %s", (name, area) => {
    expect(areaOf(name)).toBe(area);
  });

  it.each(["東京ガス株式会社の基本プラン", "東京ガス様 基本プラン"])("%s is that retailer's plan", (words) => {
    expect(reply(`/bill ${words} 30A 250kWh`).words).toContain("plan=tokyogas-basic");
  });

  it("may start with its form", () => {
    expect(reply("/bill ㈱東急パワーサプライ 従量電灯B 30A 250kWh").words).toMatch(/plan=tokyu/);
  });

  it.each([
    ["東京株式会社", "東京株式会社"],
    ["横浜電気", "横浜電気"],
    ["北海道ガス様", "北海道ガス"],
    ["Looopさん", "Looop"],
  ])("%s is a company that we lack, and no place or person", (words, name) => {
    expect(ask(`/bill ${words} 30A 250kWh`).error).toMatchObject({ code: "not-on-record", words: [name] });
  });
});

describe("a place", () => {
  it.each([
    ["札幌", "hokkaido"],
    ["仙台市", "tohoku"],
    ["さいたま市", "tokyo"],
    ["世田谷区", "tokyo"],
    ["Yokohama", "tokyo"],
    ["浜松", "chubu"],
    ["堺市", "kansai"],
    ["大阪市福島区", "kansai"],
    ["東北地方", "tohoku"],
  ])("%s is in %s", (place, area) => {
    expect(areaOf(place)).toBe(area);
  });

  it.each(["港区", "中央区", "福島区", "名寄市"])("%s is not guessed at", (place) => {
    expect(ask(`/fuel-adj ${place}`).error).toMatchObject({ words: [place], suggestions: [] });
  });

  it.each([
    ["静岡県富士市", ["東京", "中部"]],
    ["福井県", ["北陸", "関西"]],
    ["愛媛県今治市", ["四国", "中国"]],
    ["香川県香川郡直島町", ["四国", "中国"]],
  ])("%s may be in %j, and is asked about", (place, choices) => {
    expect(reply(`/fuel-adj ${place} 2026-01`).suggestions?.map(({ choice }) => choice)).toEqual(choices);
  });
});

describe("an address", () => {
  it.each([
    ["東京都港区", "tokyo", /港区/],
    ["東京都港区芝公園", "tokyo", /港区|芝公園/],
    ["〒105-0011 東京都港区芝公園4-2-8 見本マンション101号室", "tokyo", /105-0|芝公園|4-2-8|見本|101号/],
    ["北海道札幌市中央区北1条西2丁目", "hokkaido", /札幌|中央区|丁目/],
    ["三重県四日市市諏訪町1番5号", "chubu", /四日市|諏訪|5号/],
    ["静岡県浜松市中央区元城町103-2", "chubu", /元城|103-2/],
    ["横浜市西区みなとみらい2-3-5", "tokyo", /西区|みなと|2-3-5/],
    ["宮城県 仙台市 青葉区 国分町 3-7-1", "tohoku", /青葉|国分|3-7-1/],
  ])("%s is in %s, and the rest is not repeated", (address, area, rest) => {
    expect(reply(`/bill ${address} 30A 250kWh 2026-01`).words).toBe(`30A 250kWh 2026-01 ${area}`);
    for (const words of ["30A 250kWh", "30A", "九州 ほげ"])
      expect(everythingIn(`/bill ${address} ${words}`)).not.toMatch(rest);
  });

  it.each([
    ["福岡県2026-01 30A 250kWh", "30A 250kWh 2026-01 kyushu"],
    ["東京都港区の30Aで250kWh 2026年1月", "30A 250kWh 2026-01 tokyo"],
    ["東京都港区先月 30A 250kWh", "30A 250kWh 2026-11 tokyo"],
    ["東京都港区芝2丁目30A 250kWh 2026-01", "30A 250kWh 2026-01 tokyo"],
    ["東京都港区スタンダードS 30A 250kWh 2026-01", "30A 250kWh 2026-01 tokyo plan=tepco-standard-s"],
  ])("in %s takes none of the question with it", (line, words) => {
    expect(reply(`/bill ${line}`).words).toBe(words);
  });

  it("does not hide a second place", () => {
    expect(ask("/bill 東京都 大阪市 30A 250kWh").error.words).toEqual(["東京都", "大阪市"]);
  });
});

describe("a person's name", () => {
  it.each([
    ["山田様", "kyushu"],
    ["山田 太郎 様 東京", "tokyo"],
    ["東京の山田太郎様、", "tokyo"],
    ["東電山田様", "tokyo"],
    ["宮城 山田様", "tohoku"],
    ["山田様より", "kyushu"],
    ["株式会社山田商店様", "kyushu"],
    ["山田商事株式会社様", "kyushu"],
    ["山田様ご契約", "kyushu"],
    ["ヤマダ タロウ様", "kyushu"],
    ["やまださんの電気代", "kyushu"],
    ["Mr. Yamada tokyo", "tokyo"],
    ["千葉様", "kyushu"],
    ["千葉 太郎様", "kyushu"],
  ])("in %s is set aside and never repeated, and the area is %s", (words, area) => {
    const { words: asked, view } = reply(`/bill ${words} 30A 250kWh 2026-01`);
    expect([asked, view.notes.join()]).toEqual([
      `30A 250kWh 2026-01 ${area}`,
      expect.stringMatching(/お名前|person's name/),
    ]);
    const shown = ["30A 250kWh", "30A", "ほげ"].map((rest) => everythingIn(`/bill ${words} ${rest}`));
    expect([...shown, withoutPersonalDetails(words)].join()).not.toMatch(/山田|太郎|ヤマダ|タロウ|やまだ|Yamada|千葉/);
  });

  it.each(["名寄 山田様", "名寄山田様", "山田 蓮様"])(
    "in %s may follow a place, which is neither skipped nor repeated",
    (words) => {
      const line = `/bill ${words} 30A 250kWh`;
      expect(ask(line).error).toMatchObject({ words: [], suggestions: [] });
      expect(everythingIn(line)).not.toMatch(/名寄|山田|翔/);
    },
  );

  it.each(["お客様 お疲れ様です", "同様に", "たくさん", "おひさま昼トクプラン", "ご新規様プラン", "様子"])(
    "is not seen in %s",
    (text) => {
      expect(withoutPersonalDetails(text)).toBe(text);
    },
  );
});

describe("kana and an IME's slips", () => {
  it.each([
    ["とうきょう 30あんぺあ 250きろ 2026ねん1がつぶん", "30A 250kWh 2026-01 tokyo"],
    ["とうきょうでんりょくの30A 250kWh せんげつ", "30A 250kWh 2026-11 tokyo"],
    ["きゅうしゅうのねんちょう 2026年1月", "2026-01 kyushu"],
    ["2026年1月の燃料費調製単価", "2026-01 kyushu"],
    ["従量電燈B 30A 使用料300kWh 2026年1月", "30A 300kWh 2026-01 kyushu"],
    ["過去6ケ月の年長", "2026-07..2026-12 kyushu"],
  ])("%s is %s", (line, words) => {
    expect(reply(line).words).toBe(words);
  });

  it("are named in the answer", () => {
    expect(reply("/bill 重量電灯B 30A 280kWh").view.notes).toContain(
      "「重量電灯B」は「従量電灯B」として読み取りました。",
    );
  });
});
