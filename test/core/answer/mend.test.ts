import { describe, expect, it } from "vitest";
import { reply } from "../../support/ask.js";

const shown = (line) => reply(line).view.blocks[0].commands.map(({ command }) => command);

describe("the suggestion in a refusal", () => {
  it.each([
    ["/bill 40A 300kWh tokio 2026-01", ["/bill 40A 300kWh tokyo 2026-01"]],
    ["/bill 40A 300kwj 2026-01 9120", ["/bill 40A 300kWh 2026-01 9120yen"]],
    ["/bill 40A 300kWh 2026-01 foo bar", ["/bill 40A 300kWh 2026-01"]],
    ["/bill 30Aではなく40Aで300kWh", ["/bill 40Aで300kWh"]],
    ["/bill 40A 300kWh 2026年1月 8,000円(税抜)", ["/bill 40A 300kWh 2026年1月"]],
    ["/bill 40A 300kWh 2026年1月 延滞利息 100円", ["/bill 40A 300kWh 2026年1月"]],
    ["/bill 40A 300kWh 関西 2026-01", ["/bill 300kWh 関西 2026-01"]],
    ["/bill 300kW kansai 2026-01", ["/bill 300kWh kansai 2026-01"]],
    ["/fuel-adj 40A 300kWh 2026-01", ["/bill 40A 300kWh 2026-01"]],
    ["/bill 2026年1月分の燃料費調整単価", ["/fuel-adj 2026年1月分の燃料費調整単価"]],
    ["/fuel-adj 2025-06 crude=$95", ["/fuel-adj 2025-06 crude=$95 fx=150"]],
    ["/bill 40A 400kWh 2026-01 スタンダートS", ["/bill 40A 400kWh 2026-01 スタンダードS"]],
    [
      "/bill 夜トク 6kW 2026-01 夜間300 昼間100",
      ["12", "8"].map((hours) => `/bill 夜トク${hours} 6kW 2026-01 夜間300 昼間100`),
    ],
    ["/bill 夜トク8 6kW 400kWh 2026-01", ["/bill 夜トク8 6kW 2026-01 夜間=400 昼間=0"]],
    [
      "/bill 30A 125kWh 2026/1/10~1/24 引越し",
      ["入居", "退去"].map((move) => `/bill 30A 125kWh 2026/1/10~1/24 ${move}`),
    ],
    ["/bill 40A 125kWh 2026年1月 入居", ["/bill 40A 125kWh 2026年1月"]],
    ["/bill 40A 125kWh 2026年1月 引越し", ["/bill 40A 125kWh 2026年1月"]],
    ["/bill 30A 40A 300kWh", ["/bill 30A 300kWh", "/bill 40A 300kWh"]],
    ["/bill 静岡県 40A 300kWh", ["/bill 東京 40A 300kWh", "/bill 中部 40A 300kWh"]],
    ["/fuel-adj chuden 2026-01", ["/fuel-adj chubu 2026-01", "/fuel-adj chugoku 2026-01"]],
  ])("for %s is the user's own command: %j", (line, commands) => {
    expect(shown(line)).toEqual(commands);
    expect(reply(line).result.error.message).toContain(commands[0]);
  });

  it("comes as whole words and a question, with what sets each choice apart", () => {
    expect(reply("/bill 静岡 40A 300kWh 先月 共有").suggestions).toMatchObject([
      { command: "bill", words: "40A 300kWh 2026-11 tokyo", choice: "東京", blanks: [], question: { kind: "bill" } },
      { words: "40A 300kWh 2026-11 chubu", choice: "中部" },
    ]);
  });

  it.each([
    ["/bill 40A 2026-01", ["kwh"]],
    ["/bill 40A 2026-01 vs 2025-12 300kWh", ["kwh"]],
    ["/bill 夜トク8 40A 2026-01 夜間300 昼間100", ["contract"]],
    ["/bill 35A 300kWh 2026-01", ["contract"]],
    ["/bill tokyo 2026-01", ["contract", "kwh"]],
  ])("for %s says that %j is not the user's own", (line, blanks) => {
    expect(reply(line).suggestions).toMatchObject([{ blanks, question: { request: { month: "2026-01" } } }]);
  });

  it.each(["/bill nonsense", "/fuel-adj set 2027-02 crud=70000 lng=85000 coal=19000"])(
    "is only an example for %s",
    (line) => {
      const { suggestions, view } = reply(line, { mayChangeRates: true });
      expect([suggestions, view.blocks[0].commands.length]).toEqual([undefined, 1]);
    },
  );
});
