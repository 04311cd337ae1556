import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { askText } from "../../../core/answer/ask.js";
import { ask, book, bookThrough, NOW, reply } from "../../support/ask.js";
import { bookWith } from "../../support/bills.js";
import { runs } from "../../support/runs.js";

// Model-written. Tokyo, 40 A, 300 kWh: 1,247 + 3,576 + 6,552 − 3,666 = 7,709, and 1,194 of surcharge.
const SLIP = `電気料金等請求書
見本 一郎 様
東京電力エナジーパートナー株式会社
ご契約種別 従量電灯 Ｂ
ご契約 40A
2026年02月
請求金額 8,903円 300kWhご使用量
料金確定日 2026年 2月13日
合計（10％対象） 8,903円
再エネ発電賦課金単価 （1kWhあたり） 3円98銭`;
const MATCHES = { kind: "check", area: "tokyo", month: "2026-02", total: "8903", matches: true, estimated: false };
const KYUSHU = "検針票\nご契約 30A\nご使用量 250kWh\n2026年1月分";

describe("a pasted slip", () => {
  it("matches, and counts the title, the name, the date and the unit price as set aside", () => {
    expect(ask(SLIP)).toMatchObject({ ...MATCHES, unused: 4 });
    expect(ask(`/bill ${SLIP}`)).toEqual(ask(SLIP));
    expect(ask(`/fuel-adj\n${SLIP}`)).toEqual(ask(SLIP));
    expect(askText(SLIP, { book, now: NOW }).result).toMatchObject(MATCHES);
  });

  it.each([
    "ご使用場所 大阪府大阪市架空区1-2-3",
    "東京都港区架空1丁目2番3号 見本ハイツ30A",
    "計器情報",
    "託送料金相当額 2,700円",
    "燃料費調整単価 当月分 -12円22銭 翌月分 -12円09銭",
    "燃料費調整単価\n当月分 -12円22銭\n翌月分 -12円09銭",
    "消費税相当額 809円",
    "基本料金(40A契約) 1,247円",
    "燃料調整費 -3,666円",
    "再エネ賦課金 1,194円 (3.98円×300kWh)",
    "1. 基本料金 1,247円\n2. 電力量料金 10,128円",
    "買電 300kWh 売電 412kWh",
    "前年同月 322kWh",
    "前月 280kWh 9,100円",
    "2026年1月分 280kWh 9,100円",
  ])("still matches with %j, also on one line", (line) => {
    for (const text of [`${SLIP}\n${line}`, `${SLIP}\n${line}`.replace(/\n(?:\d\. )?/g, " ")]) {
      const result = ask(text);
      expect(result).toMatchObject(MATCHES);
      expect([result.unpriced, result.lines?.filter(({ matches }) => !matches) ?? []]).toEqual([undefined, []]);
    }
  });

  it("takes the contract from the basic charge's label", () => {
    const { words } = reply("九州電力 2026年1月分\n基本料金(20A契約) 632.48円\nご使用量 250kWh\n山田 様");
    expect(words).toBe("20A 250kWh 2026-01 kyushu line:basic=632.48");
  });

  it("says that its area was the default, and only then", () => {
    expect(ask(KYUSHU, { area: "tokyo" })).toMatchObject({
      area: "tokyo",
      notes: expect.arrayContaining([expect.stringContaining("既定の東京")]),
    });
    expect(ask(`九州電力\n${KYUSHU}`, { area: "tokyo" }).notes.join()).not.toContain("既定");
  });

  it("asks for the area where the address could be in two", () => {
    expect(ask(`${KYUSHU}\n静岡県架空市1-1`).error.message).toMatch(/^ご住所からは東京と中部/);
  });

  it("finds the area of a city or a district", () => {
    const areas = ["静岡県浜松市架空町1-1", "横浜市架空区1-1", "ご住所 世田谷区架空1-1"].map(
      (address) => ask(`${KYUSHU}\n${address}`).area,
    );
    expect(areas).toEqual(["chubu", "tokyo", "tokyo"]);
  });

  it("takes a company with 様 for the retailer, unless another is named", () => {
    expect(ask(`東電さん\n${KYUSHU}`).area).toBe("tokyo");
    expect(ask(`北海道ガス様\n${KYUSHU}`).error.code).toBe("not-on-record");
    expect(ask(`見本ガス様\n九州電力\n${KYUSHU}`).total).toBe("7466");
  });

  it("lists the plans of its own area where its plan is not on record", () => {
    const { result, view } = reply(SLIP.replace("従量電灯 Ｂ", "おトクeプラン"));
    expect([result.error.code, JSON.stringify(view.blocks)]).toEqual([
      "not-on-record",
      expect.stringContaining("スタンダードS"),
    ]);
  });

  it("does not take a surname for a place", () => {
    expect(ask(`山口 東京 様\nお名前 千葉\n${KYUSHU}`).area).toBe("kyushu");
  });

  it("shows an unknown line's label only if it is made of billing words", () => {
    const { result, words } = reply(`${KYUSHU}\n延滞利息 21円\n見本一郎立替 300円\nご請求金額 7,787円`);
    expect(JSON.parse(JSON.stringify(result)).unpriced).toEqual([
      { label: "延滞利息", amount: "21.00", explainsGap: true },
      { amount: "300.00", explainsGap: true },
    ]);
    expect(words).toBe("30A 250kWh 2026-01 kyushu 7787yen unpriced:延滞利息=21 unpriced=300");
  });

  it("keeps its words short, and its verdict, with a hundred unknown lines", () => {
    const lines = Array.from({ length: 100 }, (_, index) => `オプション料金 ${101 + index}円`).join("\n");
    const { result, words } = reply(`${KYUSHU}\n${lines}\nご請求金額 22,516円`);
    expect(words.length).toBeLessThan(480);
    expect(ask(`/bill ${words}`).unpriced).toEqual(ask(`${KYUSHU}\n${lines}\nご請求金額 22,516円`).unpriced);
    expect(result).toMatchObject({ gap: "15050", explanations: [{ id: "unpriced-lines" }] });
  });

  it("takes 4,000 characters and no more, while a command takes 500", () => {
    const padded = (length) => `${"メニュー\n".repeat(800).slice(0, length - SLIP.length - 1)}\n${SLIP}`;
    expect(ask(padded(4000))).toMatchObject(MATCHES);
    expect(ask(padded(4001)).error.message).toContain("4,000文字まで");
    expect(ask(`/bill ${"30A ".repeat(130)}`).error.message).toContain("the limit is 500");
  });

  it("takes a command's words from the line after it", () => {
    expect(reply(`${SLIP}\nshare en`)).toMatchObject({ share: true, view: { language: "en" } });
    expect(reply(`${KYUSHU}\nfuel=2.00`).words).toContain("fuel=2.00");
  });
});

describe("a slip's unit price", () => {
  const slip = (price, total) => `九州電力\n${KYUSHU}\n山田 様\n燃料費等調整単価 ${price}円/kWh\nご請求金額 ${total}円`;

  it("prices a month that is not on record", () => {
    expect(ask(slip("1.03", 7466), { book: bookThrough("2025-06") })).toMatchObject({ total: "7466", matches: true });
  });

  it("is said to differ from ours, whichever gives the total", () => {
    // One yen more on each of 250 kWh.
    const [theirs, ours] = [ask(slip("2.03", 7716)), ask(slip("2.03", 7000))];
    expect([theirs.total, ours.total]).toEqual(["7716", "7466"]);
    for (const { notes } of [theirs, ours]) expect(notes[0]).toContain("収録している単価と異なります");
  });
});

describe("a slip's lines in a command", () => {
  const TOKYO = "東京電力 30A 2026年1月分 304kWh";

  it("adds a fee, and offers one for a gap of its size", () => {
    expect(ask(`${TOKYO} 発行手数料 110円 ご請求金額 10,197円`)).toMatchObject({ total: "10197", matches: true });
    for (const fee of [100, 110, 220, 330])
      expect(ask(`${TOKYO} ご請求金額 ${10087 + fee}円`).explanations[0].id).toBe("fee");
  });

  it("shows a line that we do not price", () => {
    expect(ask(`${TOKYO} 延滞利息 45円 ご請求金額 10,132円`).unpriced).toEqual([
      { label: "延滞利息", amount: "45.00", explainsGap: true },
    ]);
  });

  it("checks a plan's own fee as that line, and not as the total", () => {
    const rates = bookWith({ fees: [{ name: "容量拠出金反映額", kind: "per_kw", yen: "71" }] });
    const lines = [{ id: "fee", name: "容量拠出金反映額", quoted: "213.00", matches: true }];
    for (const text of [
      "/bill plan=acme 30A 250kWh 2026-01 容量拠出金反映額 213円",
      `${KYUSHU}\n容量拠出金反映額 213円\nplan=acme`,
    ]) {
      const { result, words } = reply(text, { book: rates });
      expect([result, ask(`/bill ${words}`, { book: rates })]).toMatchObject([{ quoted: null, lines }, { lines }]);
    }
  });

  it("agrees with a line whose sen were dropped", () => {
    expect(ask("東京電力 30A 2023年11月 183kWh 燃料費調整額 -1,733円 口座振替なし").matches).toBe(true);
  });

  it("names the kWh and the rate of a line's working", () => {
    expect(ask("/bill 30A 250kWh 2026-01 燃料費調整額 300kWh × 9.99円 265円").lines).toMatchObject([
      { matches: false, kwh: { quoted: "300" }, rate: { quoted: "9.99" } },
    ]);
  });
});

describe("a question that runs over several lines", () => {
  it("is answered as on one line", () => {
    for (const question of [
      "30A 250kWh\n2026-01\nvs 2025-12",
      "ご契約 30A\nご使用量 250kWh\n2026年1月分\n前年同月 280kWh",
      "30A\n2026-01\n7466円",
    ])
      expect(ask(`/bill ${question}`)).toEqual(ask(`/bill ${question.replaceAll("\n", " ")}`));
  });

  it.each(["xyzzy", "半分", "おトクeプラン", "架空でんき", "税抜", "123456", "500円高い"])(
    "does not lose %s",
    (word) => {
      for (const text of [
        `30A 250kWh\n2026-01\n${word}`,
        `ご契約 30A ご使用量 250kWh\n2026年1月分 ${word}`,
        `ご契約 30A ご使用量 250kWh 2026年1月分 請求額 7,000円 ${word}`,
      ])
        expect(reply(`/bill ${text}`).words ?? "refused", text).not.toMatch(/^30A 250kWh 2026-01 kyushu(?: 7000yen)?$/);
    },
  );
});

describe("any paste", () => {
  it("gets an answer or a refusal, with no name in it, and words that can be read again", () => {
    const parts = [
      ...SLIP.split(/\s/),
      ..."( ) × - ~ 1段 売電 前月 様 ガス 乗率 0 99999999円 1.234円 13月 2月30日 当月分 基本料金 値引き 手数料 ご使用期間 夜間 kWh 0kWh 指示数".split(
        " ",
      ),
    ];
    const gap = fc.constantFrom(" ", "\n", "\t", "");
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.constantFrom(...parts.filter((part) => !/見本|一郎/.test(part))), gap), { maxLength: 30 }),
        (more) => {
          const answer = reply(`${SLIP}\n${more.flat().join("")}`);
          expect(JSON.stringify(answer)).not.toMatch(/見本|一郎/);
          if (answer.words) expect(ask(`/bill ${answer.words}`).total).toBe(answer.result.total);
        },
      ),
      { numRuns: runs(300), seed: 20260101 },
    );
  });
});
