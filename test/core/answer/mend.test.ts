import { describe, expect, it } from "vitest";
import { renderView } from "../../../bot/terminal/render.js";
import { ask, reply } from "../../support/ask.js";

const offered = (line) => reply(line).view.blocks[0].commands;

describe("a suggestion", () => {
  it.each([
    ["/bill 40A 300kWh tokio 2026-01", ["/bill 40A 300kWh 2026-01 tokyo"]],
    ["/bill 40A 300kwj 2026-01 9120", ["/bill 40A 300kWh 2026-01 kyushu 9120yen"]],
    ["/bill 300kW kansai 2026-01", ["/bill 300kWh 2026-01 kansai"]],
    ["/fuel-adj 40A 300kWh 2026-01", ["/bill 40A 300kWh 2026-01 kyushu"]],
    ["/bill 2026年1月分の燃料費調整単価", ["/fuel-adj 2026-01 kyushu"]],
    ["/bill 2026年1月の高圧の燃料費調整単価", ["/fuel-adj 2026-01 kyushu high"]],
    ["/fuel-adj 2025-06 crude=$95", ["/fuel-adj 2025-06 kyushu crude=$95 fx=150"]],
    ["/bill 40A 400kWh 2026-01 スタンダートS", ["/bill 40A 400kWh 2026-01 tokyo plan=tepco-standard-s"]],
    ["/bill 静岡県 40A 300kWh 2026-01", ["/bill 40A 300kWh 2026-01 tokyo", "/bill 40A 300kWh 2026-01 chubu"]],
    ["/bill 30A 2026-01 2500", ["/bill 30A 2026-01 kyushu 2500yen", "/bill 30A 2500kWh 2026-01 kyushu"]],
    ["/bill 30A 2026-01 vs 2025-12", ["/bill 30A 250kWh 2026-01 kyushu vs 2025-12"]],
    ["/bill 30A 2026-01 vs 2025-12 250kWh", ["/bill 30A 250kWh 2026-01 kyushu vs 2025-12 250kWh"]],
    ["/fuel-adj chuden 2026-01", ["/fuel-adj 2026-01 chubu", "/fuel-adj 2026-01 chugoku"]],
  ])("corrects %s to %j", (line, commands) => {
    const { suggestions, message } = ask(line).error;
    expect(suggestions).toEqual(commands);
    expect(message).toContain(commands[0]);
  });

  it.each([
    ["/bill 静岡 40A 300kWh 先月 共有", ["東京", "中部"]],
    ["/bill 夜トク 6kW 2026-01 夜間300 昼間100", ["夜トク12", "夜トク8"]],
    ["/bill 30A 125kWh 2026/1/10~1/24 引越し", ["入居", "退去"]],
  ])("for %s says what sets each choice apart", (line, choices) => {
    const { suggestions = [] } = reply(line);
    expect(suggestions.map(({ choice }) => choice)).toEqual(choices);
    choices.forEach((choice, index) => expect(suggestions[index].conditions).toContain(choice));
  });

  it.each([
    ["/bill 30Aではなく40Aで300kWh 2026年1月", "「30Aではなく」を除いて"],
    ["/bill 急ぎ 40A 300kWh 2026年1月", "「急ぎ」を除いて"],
    ["/bill 40A 300kWh 2026-01 asap", "without “asap”"],
  ])("for %s says what it leaves out", (line, label) => {
    expect(offered(line)).toMatchObject([
      { label: expect.stringContaining(label), command: "/bill 40A 300kWh 2026-01 kyushu" },
    ]);
  });

  it.each([
    "/bill 40A 300kWh 2026-01 foo",
    "/bill なかの 40A 300kWh 2026年1月",
    "/bill 40A 300kWh 2026年1月 8,000円(税抜)",
    "/bill 40A 125kWh 2026年1月 入居",
    "/bill 30A 40A 300kWh",
    "/bill 九州以外 30A 300kWh",
    "/bill 東京ではなく 30A 300kWh",
    "/bill 急ぎ 40A 2026年1月",
    "/bill 定額電灯 40W 3灯",
    "/bill 30A 50kWh節電したら",
    "/fuel-adj 2026-01 250",
    "/fuel-adj 従量電灯B 30A 2026年1月の燃調単価",
    "/fuel-adj set 2027-02 crud=70000 lng=85000 coal=19000",
  ])("is not made for %s, whose example says that it is one", (line) => {
    const { suggestions, view } = reply(line, { mayChangeRates: true });
    expect(suggestions).toBeUndefined();
    expect(view.blocks[0].commands).toEqual([
      { label: expect.stringMatching(/not with your figures|ご質問とは別の条件/), command: expect.any(String) },
    ]);
  });

  it.each([
    ["/bill 40A 2026-01", ["kwh"]],
    ["/bill 40A 2026-01 vs 2025-12 300kWh", ["kwh"]],
    ["/bill tokyo 2026-01", ["contract", "kwh"]],
  ])("for %s says that %j is not the user's own", (line, blanks) => {
    const [suggestion] = reply(line).suggestions ?? [];
    expect(suggestion).toMatchObject({ blanks, question: { request: { month: "2026-01" } } });
    expect(suggestion.conditions).toContain("use not given");
  });

  it.each([
    ["/bill 夜トク8 40A 2026-01 夜間300 昼間100", ["contract"]],
    ["/bill 夜トク8 6kW 400kWh 2026-01", ["kwh"]],
    ["/bill 35A 300kWh 2026-01", ["contract"]],
    ["/bill 40A 300kWh 関西 2026-01", ["contract"]],
  ])("for %s is only the form, since a figure that was typed would be replaced", (line, blanks) => {
    const { suggestions, result, view } = reply(line);
    expect(suggestions).toMatchObject([{ blanks, isFormOnly: true }]);
    expect(result).toMatchObject({ error: { suggestions: [] } });
    expect(JSON.stringify(result) + renderView(view)).not.toContain("/bill ");
  });

  it.each([
    ["/bill 静岡 40A 300kWh 2026年1月", "電気料金 · 東京 · 2026年1月分 · 従量電灯B · 40A · 300 kWh"],
    [
      "/bill 40A 300kwj 2026-01 9120",
      "Check of a bill · Kyushu · 2026-01 bill · Metered lighting B · 40A · 300 kWh · 9,120 yen",
    ],
    [
      "/bill 40A 300kWh tokio 2026-01 vs 2025-01",
      "Comparison of bills · Tokyo · 2026-01 bill · Metered lighting B · 40A · 300 kWh · against 2025-01 bill",
    ],
  ])("for %s reads %s, with its command under it in the terminal", (line, conditions) => {
    const [{ command }] = offered(line);
    expect(renderView(reply(line).view)).toContain(`    ${conditions}\n    ${command}`);
  });
});

describe("a refusal's JSON", () => {
  it.each([
    ["/bill 40A 300kWh foo bar", ["foo", "bar"]],
    ["/bill 30A 40A 300kWh", ["30A", "40A"]],
    ["/bill 30A 300kWh ref-12345678", ["ref-###"]],
    ["/bill 30A 2026-01", []],
  ])("for %s has the words %j", (line, words) => {
    expect(ask(line).error.words).toEqual(words);
  });

  it("names the standard commands, whatever a workspace calls them", () => {
    const commands = { bill: "/denki", fuel: "/nencho" };
    expect(ask("/denki 40A 300kWh tokio 2026-01", { commands }).error.suggestions).toEqual([
      "/bill 40A 300kWh 2026-01 tokyo",
    ]);
  });
});
