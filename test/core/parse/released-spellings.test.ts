import { expect, it } from "vitest";
import { ask } from "../../support/ask.js";

it.each([
  ["/fuel-adj ?", { kind: "help" }],
  ["/fuel-adj 2026-01 ?", { kind: "help" }],
  ["/bill 30A 250kWh 2026-01?", { total: "7466" }],
  ["/bill how much is 30A 250kWh 2026-01 ?", { total: "7466" }],
  ["/bill 30A 250kWh 2026-01 30A 比較", { otherMonth: "2025-12" }],
])("%s is not mistaken for a sentence, nor a sentence for it", (line, result) => {
  expect(ask(line)).toMatchObject(result);
});
