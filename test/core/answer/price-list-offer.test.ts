import { expect, it } from "vitest";
import { ask } from "../../support/ask.js";

it.each([
  ["/bill スタンダードSの料金は？", "/bill price-list 2026-12 tokyo plan=tepco-standard-s"],
  ["/bill 東京 従量電灯B", "/bill price-list 2026-12 tokyo lighting-b"],
])("%s offers the plan's price list beside the bill", (line, command) => {
  const { error } = ask(line);
  expect(error).toMatchObject({ code: "bad-input", message: expect.stringContaining(command) });
  expect(error.suggestions).toContain(command);
  expect(ask(command).kind).toBe("tariff");
});

it.each(["/bill 30A", "/bill 東京 従量電灯B 250kWh"])("%s only asks for what the bill lacks", (line) => {
  expect(ask(line).error.message).not.toContain("price-list");
});
