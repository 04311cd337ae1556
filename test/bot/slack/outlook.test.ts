import { expect, it } from "vitest";
import { buttonBlocks, readButton } from "../../../bot/slack/buttons.js";
import { reply } from "../../support/ask.js";
import { outlookBook as book } from "../../support/outlook.js";

it("offers a month that is not on record yet as a button, which gives its outlook", () => {
  const [{ elements }] = buttonBlocks(reply("/bill 東京 30A 250kWh 2027年2月分", { book }), false);
  expect(elements[0].text.text).toBe("今後の見通し");
  const { result, view } = reply(`/bill ${readButton(elements[0].value).text}`, { book });
  expect([result.outlook, view.figure]).toEqual([true, "約8,369円（±63円）"]);
});
