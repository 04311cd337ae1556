import { expect, it } from "vitest";
import { reply } from "../../support/ask.js";

it("says when a programme ran, where the caller uses its name for a later month", () => {
  expect(reply("/fuel-adj 激変緩和措置は何月分まででしたか").view.cautions).toEqual([
    expect.stringContaining("2023年2月分～2024年6月分"),
  ]);
  for (const line of ["/fuel-adj 激変緩和 2023年10月", "/fuel-adj 補助金いつまで"])
    expect(reply(line).view.cautions).toEqual([]);
});
