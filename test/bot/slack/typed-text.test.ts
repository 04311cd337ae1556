import { describe, expect, it } from "vitest";
import { commandText, messageText } from "../../../bot/slack/typed-text.js";

const linesOf = (text) => text.split("\n").map((line) => line.trim().replace(/ +/g, " "));
const text = (words, style) => ({ type: "text", text: words, style });
const section = (...elements) => ({ type: "rich_text_section", elements });
const rich = (...elements) => ({ text: "unused", blocks: [{ type: "rich_text", elements }] });

describe("markup is not words", () => {
  it.each([
    ["<@U1> &gt; 30A\n&gt;250kWh", ["30A", "250kWh"]],
    ["&gt;&gt;&gt; 30A", ["30A"]],
    ["<@U1>\n• 30A\n    ◦ 250kWh\n▪︎ 1月", ["30A", "250kWh", "1月"]],
    ["1. 30A\n2. 250kWh\n1.5kW", ["30A", "250kWh", "1.5kW"]],
    ["30A お願いします:pray::skin-tone-2: :+1:", ["30A お願いします"]],
    ["30A <#C1|tokyo> <#C2> <!here> <!subteam^S1|@kansai>", ["30A"]],
    ["```30A\n250kWh```", ["30A", "250kWh"]],
    ["<!date^1768000000^{date_num}|2026-01-10> <tel:250|250>kWh", ["2026-01-10 250kWh"]],
  ])("in %j", (said, lines) => expect(linesOf(messageText({ text: said }))).toEqual(lines));

  it.each(["契約:30A使用量:250kWh", "area:tokyo:30A", "検針 10:30:15", "30A > 40A", "▲9.10", "- 55円"])(
    "but %s is kept",
    (typed) => expect(commandText(typed)).toBe(typed),
  );

  it("in rich text, where an emoji may have any name", () => {
    const message = rich(
      section({ type: "user", user_id: "U1" }, text(" 東京"), { type: "emoji", name: "お願い" }, text("\n")),
      { type: "rich_text_list", style: "ordered", elements: [section(text("30A")), section(text("250kWh"))] },
      { type: "rich_text_quote", elements: [{ type: "link", url: "tel:1", text: "2026-01" }] },
      section({ type: "channel", channel_id: "C1" }, text("40A", { strike: true })),
    );
    expect(linesOf(messageText(message))).toEqual(["東京", "30A", "250kWh", "2026-01", "~40A~"]);
  });
});
