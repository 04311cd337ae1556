import { describe, expect, it } from "vitest";
import { buttonBlocks, readButton } from "../../../bot/slack/buttons.js";
import { filledForm } from "../../../bot/slack/filled-form.js";
import { replyMessage } from "../../../bot/slack/message.js";
import { readForm } from "../../../core/parse/fields/form.js";
import { book, NOW, reply } from "../../support/ask.js";

const textOf = (line) =>
  replyMessage(reply(line))
    .blocks.filter(({ type }) => type === "rich_text")
    .flatMap(({ elements }) => elements.flatMap((section) => section.elements.map(({ text }) => text)))
    .join("");

describe("a refusal in Slack", () => {
  it("shows each suggestion as conditions, under one label and with no command", () => {
    expect(textOf("/bill 静岡 40A 300kWh 2026年1月")).toBe(
      [
        "どの条件でしょうか。",
        "電気料金 · 東京 · 2026年1月分 · 従量電灯B · 40A · 300 kWh",
        "電気料金 · 中部 · 2026年1月分 · 従量電灯B · 40A · 300 kWh",
      ].join("\n"),
    );
  });

  it("lists the area's plans for one that is not on record", () => {
    expect(textOf("/bill 東京電力 おトクeプラン 6kVA 393kWh")).toMatch(/東京エリアの収録プラン\n規制料金: .*従量電灯B/);
  });

  it("opens a form in which the use that is filled in is both bills'", () => {
    const [{ elements }] = buttonBlocks(reply("/bill 30A 2026-01 vs 2025-12"), false);
    const pressed = readButton(elements[0].value);
    const defaults = { book, now: NOW };
    const form = filledForm(reply(`/bill ${pressed.text}`), pressed, defaults);
    expect(reply(`/bill ${readForm({ ...form, kwh: "400" }, defaults).words}`).question).toMatchObject({
      request: { kwh: 400 },
      other: { kwh: 400, month: "2025-12" },
    });
  });
});
