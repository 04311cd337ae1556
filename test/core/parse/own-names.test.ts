import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withPlans } from "../../../core/book/book.js";
import { VOCABULARY } from "../../../core/parse/read/vocabulary.js";
import { SLOT_RULES } from "../../../core/parse/slots/table.js";
import { ask, book, reply } from "../../support/ask.js";
import { callIn } from "../../support/sheet.js";
import { runs } from "../../support/runs.js";

const flat = { area: "kyushu", from: "2025-04", basic: { kind: "per", per: "10A", rate: "300" }, fuel: "none" };
const oneBand = [{ id: "all", rate: "30" }];
const monthly = (name: string, yen: string) => ({ name, kind: "monthly", yen, optional: true });
const twoBands = (night: string, day: string) => [
  { id: night, when: [{ days: "all", hours: "22-8" }], rate: "20" },
  { id: day, rate: "30" },
];

const own = {
  book: withPlans(book, [
    {
      ...flat,
      id: "acme",
      name: "試験acme",
      bands: oneBand,
      discounts: [monthly("口座振替割引", "55"), monthly("exact", "7")],
      fees: [monthly("コンビニ払い", "330")],
    },
    { ...flat, id: "home", name: "Home", bands: oneBand },
    { ...flat, id: "timed", name: "Kyushu Plan", bands: twoBands("night", "average") },
  ]),
};

// 900 basic + 250 × 30 + 250 × 3.98 surcharge.
const PLAIN = 9395;
const total = (words: string) => Number(ask(`/bill ${words}`, own).total);

describe("a plan's own names", () => {
  it.each([
    ["口座振替割引", PLAIN - 55],
    ["コンビニ払い", PLAIN + 330],
    ["discount=口座振替割引 割引=コンビニ払い", PLAIN - 55 + 330],
    ["discount=exact", PLAIN - 7],
    ["口座振替なし", PLAIN],
  ])("win once the plan is named: %s", (words, expected) => {
    expect(total(`plan=acme 30A 250kWh 2026-01 ${words}`)).toBe(expected);
    expect(total(`${words} 30A 250kWh 2026-01 試験acme`)).toBe(expected);
    expect(callIn(own, "ELECBILL", "試験acme 30A", 250, "2026-01", "", words)).toEqual([[expected]]);
  });

  it("leave our words alone for every other plan, and on the other side of vs", () => {
    expect(total("30A 250kWh 2026-01 口座振替割引")).toBe(7466);
    const compared = ask("/bill plan=acme 30A 250kWh 2026-01 コンビニ払い vs 従量電灯B コンビニ払い", own);
    expect([compared.total, compared.otherTotal]).toEqual([String(PLAIN + 330), String(7466 + 55)]);
  });

  it("never take over a word that buttons are made of, and the answer says so", () => {
    const { result, view } = reply("/bill plan=acme 30A 250kWh 2026-01 exact", own);
    expect(Number(result.total)).toBe(PLAIN);
    expect(view.notes.join()).toContain("discount=exact");
  });

  it("include a band that is called like a value of ours", () => {
    expect(total("plan=timed 30A 2026-01 night=100 average=150")).toBe(900 + 2000 + 4500 + 995);
  });

  it("include a plan that is called like a small word", () => {
    expect(total("Home 30A 250kWh 2026-01")).toBe(PLAIN);
    const { result, view } = reply("/bill my home used 250kWh on 30A in January 2026", own);
    expect([result.total, view.cautions.join()]).toEqual(["7466", expect.stringContaining("plan=home")]);
  });

  it("are refused by name where the plan has no such discount", () => {
    expect(ask("/bill plan=acme 30A 250kWh 2026-01 discount=web", own).error.message).toMatch(/no discount “web”/);
  });
});

describe("kWh by season", () => {
  const STYLE = "電化Styleコース 8kW 2026-09-15..2026-10-14 night=300 holiday=200";

  it.each([
    "day.summer=110 day.other=40",
    "day=150 day.summer=110",
    "650kWh day.summer=110",
    "デイタイム夏季110kWh デイタイムその他季40kWh",
    "デイ(夏季) 110 デイ(その他季) 40",
  ])("are read for one band: %s", (words) => {
    expect(ask(`/bill ${STYLE} ${words}`)).toMatchObject({ total: "19367", kwh: "650" });
  });

  it("are read for the whole use, in either language", () => {
    const asked = (words: string) => ask(`/bill 5kW 2024-07 tokyo ${words}`);
    expect(asked("summer=499 other=856")).toMatchObject({ ok: true, kwh: "1355" });
    for (const words of ["夏季499kWh その他季856kWh", "1355kWh summer=499"])
      expect(asked(words).total).toBe(asked("summer=499 other=856").total);
  });

  it("are refused on a plan with no seasons, and over several months", () => {
    expect(ask("/bill 30A 夏季300kWh").error.message).toContain("「夏季」の単価はありません");
    expect(ask("/bill 5kW tokyo 2024-06..2024-08 summer=499 other=856").error.code).toBe("bad-input");
  });
});

describe("short names of bands", () => {
  it.each([
    ["はぴeタイムR 6kW 2026-01 デイ50 リビング250 ナイト400", "はぴeタイムR 6kW 2026-01 day=50 living=250 night=400"],
    ["スマートライフS 40A 2026-01 昼400kWh 夜250kWh", "スマートライフS 40A 2026-01 day=400 night=250"],
  ])("mean the one band that they fit: %s", (short, full) => {
    expect(ask(`/bill ${short}`)).toMatchObject({ ok: true, total: ask(`/bill ${full}`).total });
  });

  it("are refused where two bands fit", () => {
    expect(ask("/bill ナイトセレクト22 6kW 2026-01 昼400kWh 夜250kWh").error.message).toMatch(
      /平日昼間.*休日昼間|休日昼間.*平日昼間/,
    );
  });
});

describe("an answer's own words", () => {
  const valueNames = Object.values(SLOT_RULES).flatMap(({ valued }) => valued?.names.split(" ") ?? []);
  const ours = [...VOCABULARY.keys(), ...valueNames, "vs", "30A", "250kWh", "2026-01", "plan", "discount", "a", "yen"];
  const word = fc.oneof(
    fc.constantFrom(...ours),
    fc.string({ minLength: 1, maxLength: 6 }),
    fc.constantFrom("割", "契約番号1", "Ａ"),
  );
  const name = fc
    .array(word, { minLength: 1, maxLength: 2 })
    .map((words) => words.join(" ").trim())
    .filter(Boolean);
  const id = fc
    .oneof(fc.constantFrom(...ours), fc.constantFrom(...valueNames), fc.stringMatching(/^[a-z][a-z0-9_-]{0,5}$/))
    .filter((text) => /^[a-z][a-z0-9_-]*$/.test(text) && !/^(lighting|power$)/.test(text));
  // A command reads underscores as a space, so ids that differ in nothing else cannot be told apart.
  const typedAs = (text: string) => text.replace(/_+/g, " ").trim();
  const plan = fc
    .record({
      id,
      name,
      bandIds: fc.uniqueArray(id, { minLength: 2, maxLength: 2, selector: typedAs }),
      extras: fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
      isTimed: fc.boolean(),
    })
    .map(({ bandIds, extras, isTimed, ...names }) => ({
      ...flat,
      ...names,
      fuel: "area",
      bands: isTimed ? twoBands(bandIds[0], bandIds[1]) : oneBand,
      discounts: [monthly(extras[0], "55")],
      fees: [monthly(extras[1], "330")],
    }));
  const options = [
    "口座振替なし",
    "上限なし",
    "日割=15/30 入居",
    "液化天然ガス=+30%",
    "燃調=2.03",
    "単価=1.06",
    "手数料=110",
    "値引=200",
    "確定",
  ];
  const others = [
    "",
    "2025-12",
    "前年同月",
    "40A",
    "従量電灯B",
    "口座振替あり",
    "2026-01",
    "石炭=+10%",
    "2025/12/10～2026/1/9",
    "燃調=1.00",
    "関西",
  ];

  /** All that a result holds but its sentences, whose language follows the words. */
  const figuresOf = (result) =>
    JSON.parse(
      JSON.stringify(result, (key, value) => (/^(notes|script|name|why|message)$/.test(key) ? undefined : value)),
    );

  function expectSameAgain(command: string, text: string, context = {}) {
    const first = reply(`${command} ${text}`, context);
    if (!first.result.ok) return false;
    const again = reply(`${command} ${first.words}`, { ...context, area: "okinawa", now: new Date("2027-05-05") });
    expect([again.words, figuresOf(again.result)]).toEqual([first.words, figuresOf(first.result)]);
    return true;
  }

  it("ask the same question again, with any names that a plan may have", () => {
    let answered = 0;
    const plans = fc.uniqueArray(plan, {
      minLength: 2,
      maxLength: 2,
      selector: (one) => typedAs(one.id),
    });
    const said = fc.record({
      plans,
      extras: fc.subarray([0, 1]),
      options: fc.subarray(options, { maxLength: 2 }),
      other: fc.option(fc.constantFrom(...others, "PLAN")),
    });
    const property = fc.property(said, ({ plans: [main, second], extras, options: more, other }) => {
      const context = { book: withPlans(book, [main, second]) };
      const use = (one) => (one.bands.length > 1 ? `${one.bands[0].id}=100 ${one.bands[1].id}=150` : "250kWh");
      const names = extras.map((index) => [...main.discounts, ...main.fees][index].name);
      const question = `30A 2026-01 kyushu plan=${main.id} ${use(main)} ${SLOT_RULES.discounts.spell(names, {})}`;
      const extra = (extras.includes(0) ? -55 : 0) + (extras.includes(1) ? 330 : 0);
      // 900 basic, the energy, 250 × 1.03 adjustment and 995 surcharge, with the half yen dropped.
      const expected = 900 + (main.bands.length > 1 ? 6500 : 7500) + 257 + 995 + extra;
      expect(ask(`/bill ${question}`, context)).toMatchObject({ plan: main.id, total: String(expected) });
      const versus = other === null ? "" : `vs ${other === "PLAN" ? `plan=${second.id} ${use(second)}` : other}`;
      if (expectSameAgain("/bill", `${question} ${more.join(" ")} ${versus}`, context)) answered++;
    });
    fc.assert(property, { seed: 16, numRuns: Number(process.env.RUNS ?? runs(600)) });
    expect(answered).toBeGreaterThan(runs(300));
  });

  it("ask the same question again for bills and prices on the plans on record", () => {
    let answered = 0;
    const some = (...words: string[]) => fc.subarray(words, { maxLength: 3 }).map((picked) => picked.join(" "));
    const side = {
      "/bill": some(
        "東京",
        "中国",
        "関西",
        "5kW",
        "8kVA",
        "40A",
        "従量電灯",
        "低圧電力",
        "スタンダードS",
        "スマートコース",
        "力率=90",
        "2025年12月",
        "300kWh",
        ...options,
      ),
      "/fuel-adj": some(
        "東京",
        "関西",
        "高圧",
        "特高",
        "最低料金",
        "上限なし",
        "上限あり",
        "1日検針",
        "市場=0.89",
        "スタンダードS",
        "従量電灯",
        "原油=+10%",
        "石炭=20000",
        "2025年12月",
        "night-a",
      ),
    };
    for (const [command, words] of Object.entries(side)) {
      const start =
        command === "/bill"
          ? fc.constantFrom("30A 250kWh", "400kWh", "30A 7466円", "30A 250kWh 7000円", "30A 250kWh プラン比較")
          : fc.constant("");
      const property = fc.property(start, words, fc.option(words, { freq: 3 }), (first, main, other) => {
        if (expectSameAgain(command, `${first} 2026年1月 ${main} ${other === null ? "" : `vs ${other}`}`)) answered++;
      });
      fc.assert(property, { seed: 16, numRuns: Number(process.env.RUNS ?? runs(1000)) });
    }
    expect(answered).toBeGreaterThan(runs(400));
  });
});
