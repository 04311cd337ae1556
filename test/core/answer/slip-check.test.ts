import { describe, expect, it } from "vitest";
import { anyContractAnswer } from "../../../core/answer/bill/check-any-contract.js";
import { checkAnswer } from "../../../core/answer/bill/check.js";
import { catalogues } from "../../../core/text/catalogue.js";
import { ask, book } from "../../support/ask.js";
import { bookWith, request } from "../../support/bills.js";

// 948.72 + 2,204.40 + 3,116.10 + 265.00 − 7.50 − 55 → 6,471, and 995: 7,466
const KYUSHU = request({ plan: "lighting-b" });
const millis = (yen: number) => Math.round(yen * 1000);
const line = (id: string, yen: number, more = {}) => ({ id, amount: millis(yen), typed: id, ...more });
const unknown = (label: string, yen: number) => ({ label, amount: millis(yen), typed: `${label} ${yen}円` });
const check = (quoted, slip, asked = KYUSHU, rates = book) =>
  checkAnswer({ book: rates, t: catalogues.en }, asked, quoted, slip);
const matching = (...lines) => check(undefined, { lines }).result.lines.map(({ matches }) => matches);

describe("a fee", () => {
  it("is a line of the bill", () => {
    expect(ask("/bill tokyo 30A 2026-01 304kWh fee=110 10197yen")).toMatchObject({ matches: true, total: "10197" });
  });

  it.each([100, 110, 220, 330])("is the first explanation of a gap of %i", (gap) => {
    const [first] = ask(`/bill tokyo 30A 2026-01 304kWh ${10087 + gap}yen`).explanations;
    expect([first.id, ask(first.command).total]).toEqual(["fee", String(10087 + gap)]);
  });

  it("explains no other gap, and no second one", () => {
    for (const words of ["9977yen", "10198yen", "fee=110 10307yen"])
      expect(ask(`/bill tokyo 30A 2026-01 304kWh ${words}`).explanations.map(({ id }) => id)).not.toContain("fee");
  });
});

describe("a slip's unknown lines", () => {
  const lines = [unknown("安心サポート", 440), unknown("セット割", 102), unknown("前月繰越", 31.5)];

  it.each([
    [7466 + 573, [true, true, true]],
    [7466 + 574, [true, true, true]],
    [7466 + 440, [true, false, false]],
    [7466 + 440 - 102, [true, true, false]],
    [7466 - 102, [false, true, false]],
  ])("explain a total of %i", (quoted, flags) => {
    const { result, view } = check(quoted, { unknown: lines });
    expect(result).toMatchObject({
      matches: false,
      estimated: false,
      total: "7466",
      explanations: [{ id: "unpriced-lines" }],
    });
    expect(result.unpriced.map(({ explainsGap }) => explainsGap)).toEqual(flags);
    expect(ask(result.explanations[0].command).total).toBe(String(quoted));
    expect(view.figure).toContain("which the slip's own lines explain");
  });

  it("go by their amount where the label was withheld", () => {
    const { view } = check(7906, { unknown: [{ amount: 440_000, typed: "" }] });
    expect([view.blocks[0].facts[0].label, view.cautions[0]]).toEqual([
      "Another line",
      expect.stringContaining("a line of 440.00 yen"),
    ]);
  });

  it("leave another gap to the usual explanations, and say so", () => {
    const { result } = check(7521, { unknown: lines });
    expect(result.explanations[0].id).toBe("debit");
    expect(result.notes).toContain("The lines that we do not price do not explain the gap.");
  });

  it("may explain a gap within an estimate's range", () => {
    const { result } = check(
      9000 + 440,
      { unknown: lines.slice(0, 1) },
      { ...KYUSHU, area: "tokyo", month: "2026-11" },
    );
    expect(result.explanations).toMatchObject([{ id: "unpriced-lines", withinRange: true }]);
  });

  it("are shown beside a total that matches, which confirms the reading", () => {
    const { result, view, words } = check(7466, { unknown: lines });
    expect(result).toMatchObject({ matches: true, estimated: false });
    expect(view.blocks[0].facts[0]).toMatchObject({ label: "安心サポート", value: "440.00" });
    expect(words).toContain("安心サポート 440円");
  });

  it("make an estimate where there is no total", () => {
    const reasons = [{ code: "unpriced-lines", count: 3 }];
    expect(check(undefined, { unknown: lines }).result).toMatchObject({
      kind: "bill",
      total: "7466",
      estimated: true,
      reasons,
    });
    expect(check(undefined, { unknown: lines, lines: [line("basic", 948.72)] }).result).toMatchObject({
      kind: "check",
      reasons,
    });
    expect(check(undefined, { unknown: [unknown("遅収料金", 0)] }).result.estimated).toBe(false);
  });

  it("count in the tax, where they explain the gap", () => {
    // 7,906 × 10 ÷ 110
    expect(check(7906, { unknown: lines, lines: [line("tax", 718)] }).result.lines[0].matches).toBe(true);
  });

  it("are checked where they are the plan's own fee or discount", () => {
    const rates = bookWith({
      fees: [{ name: "容量拠出金", kind: "per_kw", yen: "71" }],
      discounts: [{ name: "セット割", kind: "monthly", yen: "100", optional: true }],
    });
    // 900 + 5,000 + 213 − 100, and 995
    const { result } = check(
      7008,
      { unknown: [unknown("容量拠出金反映額", 213), unknown("セット割", 102)] },
      request(),
      rates,
    );
    expect(result).toMatchObject({
      matches: true,
      lines: [
        { id: "fee", name: "容量拠出金", matches: true },
        { id: "discount", quoted: "-102.00", calculated: "-100.00", matches: false },
      ],
    });
    expect(result.unpriced).toBeUndefined();
  });
});

describe("the lines that were set aside", () => {
  it("are counted in every kind of answer", () => {
    const anyContract = anyContractAnswer({ book, t: catalogues.en }, [KYUSHU], 7466, { unused: 4 });
    for (const { result, view } of [check(7466, { unused: 4 }), check(undefined, { unused: 4 }), anyContract])
      expect([result.unused, result.estimated, view.notes.at(-1)]).toEqual([
        4,
        false,
        expect.stringMatching(/^4 lines/),
      ]);
    expect([check(7466, { unused: 0 }).result.unused, check(7466, {}).result.unused]).toEqual([0, undefined]);
  });
});

describe("a printed line", () => {
  it("agrees without its sen, unless it shows them", () => {
    expect(ask("/bill 東京電力 30A 2023年11月 183kWh 燃料費調整額 -1,733円 口座振替なし").matches).toBe(true);
    const given = [
      line("basic", 948),
      line("basic", 949),
      line("basic", 947),
      line("basic", 948, { showsSen: true }),
      line("basic", 948.7),
    ];
    expect(given.flatMap((one) => matching(one))).toEqual([true, true, false, false, false]);
  });

  it("has its own kWh and rate named where they differ", () => {
    const { result, view } = check(7466, { lines: [line("fuel", 265, { kwh: 300, rate: 9990 })] });
    expect(result.lines).toMatchObject([
      { matches: false, kwh: { quoted: "300", calculated: "250" }, rate: { quoted: "9.99", calculated: "1.06" } },
    ]);
    expect(view.figure).toBe("7,466 yen matches (1 of the slip's lines differs)");
    expect(view.cautions.join(" ")).toMatch(/300 kWh.*250 kWh.*9\.99.*1\.06/);
  });

  it.each([
    line("fuel", 257.5, { kwh: 250, rate: 1030 }),
    line("tier2", 3116.1, { kwh: 130, rate: 23970 }),
    line("island", -7.5, { kwh: 250, rate: 30 }),
    line("energy", 5320.5, { kwh: 250 }),
    line("renewable", 995, { kwh: 250, rate: 3980 }),
  ])("agrees with its working: %j", (one) => {
    expect(matching(one)).toEqual([true]);
  });

  it("may be any running subtotal", () => {
    const subtotals = [6269.22, 6526.72, 6471.72, 6471, 7466, 7521.72, 5578, 6500];
    expect(subtotals.flatMap((yen) => matching(line("subtotal", yen)))).toEqual([...Array(7).fill(true), false]);
  });

  it("may repeat a label for each tier", () => {
    expect(matching(line("energy", 2204.4, { kwh: 120 }), line("energy", 3116.1, { rate: 23970 }))).toEqual([
      true,
      true,
    ]);
  });
});
