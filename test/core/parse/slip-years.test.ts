import { describe, expect, it } from "vitest";
import { withUsualDates } from "../../../core/parse/slip/date-forms.js";
import { askText } from "../../../core/answer/ask.js";
import { book, NOW } from "../../support/ask.js";

const slip = (month: string) =>
  `電気ご使用量のお知らせ\n${month}分\nご契約 従量電灯B 30A\nご使用量 250kWh\nご請求予定額 7,466円`;

describe("a slip's year without its era or century", () => {
  it.each(["8年1月", "08年1月", "26年1月"])("%s is in 2026", (month) => {
    expect(withUsualDates(month)).toBe("2026年1月");
  });

  it("is not guessed from 13 to 19", () => {
    expect(askText(slip("26年1月"), { book, now: NOW }).result.ok).toBe(true);
    expect(askText(slip("18年1月"), { book, now: NOW }).result).toMatchObject({ error: { words: ["18年1月分"] } });
  });
});
