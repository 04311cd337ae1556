import { describe, expect, it } from "vitest";
import { askText } from "../../../core/answer/ask.js";
import { book, bookThrough, NOW, reply } from "../../support/ask.js";

describe("with no month", () => {
  it("falls back two months by itself", () => {
    const { view, words } = reply("/fuel-adj", { book: bookThrough("2026-10") });
    expect([view.tone, view.qualifier, words]).toEqual([
      expect.not.stringMatching("refused"),
      expect.stringContaining("2026-10"),
      "2026-10 kyushu",
    ]);
  });

  it.each([
    ["/fuel-adj share", bookThrough("2026-09"), "2026-09", "2026-09 kyushu"],
    ["/fuel-adj crude=+10%", bookThrough("2026-09"), "2026-09", "2026-09 kyushu crude=+10%"],
    ["/bill 5kW 400kWh", book, "2024-03", "5kW 400kWh 2024-03 kyushu"],
  ])("%s leads with what is missing, and only offers an older month", (line, given, month, offered) => {
    const { result, view, words, share, question } = reply(line, { book: given });
    expect(result).toMatchObject({ ok: true, month });
    expect(view).toMatchObject({ tone: "refused", figure: "Not on record" });
    expect(view.followUps.filter(({ id }) => id !== "outlook")).toMatchObject([{ id: "old-month", words: offered }]);
    expect([view.subject, words, question, share]).toEqual([
      expect.stringContaining("2026-12"),
      undefined,
      undefined,
      false,
    ]);
  });
});

describe("help", () => {
  it.each(["en", "ja"])("has examples in %s that all answer", (language) => {
    const { examples } = reply(`/bill help ${language}`).result;
    expect(examples.filter((example) => !reply(example).result.ok)).toEqual([]);
  });
});

describe("a sentence", () => {
  it("is shown as the plain command that it came to", () => {
    expect(reply("/bill 福岡で30A、12345→12595の2026年1月分").view.notes.slice(0, 3)).toEqual([
      "読み取った条件：/bill 30A 250kWh 2026-01 kyushu",
      "「福岡」は九州エリアとして計算しています。",
      "ご使用量は指示数の差です（12595 − 12345 = 250kWh）。",
    ]);
    expect(reply("/bill 30A 250kWh 2026-01").view.notes.join()).not.toContain("Read as");
  });

  it("says that kW was taken as the use, in the JSON too", () => {
    const { result, view } = reply("/bill 30A 250kW 2026-01");
    const note = "“250kW” was taken as a use of 250 kWh.";
    expect([result.total, result.notes[0], view.cautions[0]]).toEqual(["7466", note, note]);
    expect(reply("/bill 30A 5kW 400kWh 2026-01").view.subject).toContain("cannot both apply");
  });

  it.each([
    ["", "help"],
    ["こんにちは", "help"],
    ["?", "help"],
    ["/bill ?", "help"],
    ["ヘルプ", "help"],
    ["状況", "status"],
    ["2026-01", "unit-price"],
    ["30 250", "bill"],
    ["電灯 150W 2026-01", "flat-rate"],
    ["/fuel-adj 2026-01?", "unit-price"],
  ])("%j in a chat gets %s", (text, kind) => {
    expect(askText(text, { book, now: NOW }).result.kind).toBe(kind);
  });

  it("needs no command's name on a line, unless the line starts with a slash or asks nothing", () => {
    expect(reply("30Aで250kWh 2026年1月").result.total).toBe("7466");
    for (const line of ["/bil 30A 250kWh", "hello"]) expect(reply(line).view.subject).toContain("is not a command");
  });
});
