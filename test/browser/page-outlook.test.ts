import { afterAll, beforeAll, expect, it } from "vitest";
import { reachOf } from "../../core/book/book.js";
import { addMonths } from "../../core/domain/calendar/month.js";
import { book, reply } from "../support/ask.js";
import { launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

it("offers the outlook for a month that is not on record yet, and keeps it in the page's link", async () => {
  const line = `/bill 30A 250kWh tokyo ${addMonths(reachOf(book).newest, 1)}`;
  const { figure } = reply(`${line} outlook`).view;
  const page = await newTab(browser, server.url);
  await page.goto(server.url);
  await page.locator("#command").fill(line);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: /250 kWh · outlook/ }).click();
  await expect.poll(page.headline).toContain(figure);

  const opened = await newTab(browser, server.url);
  await opened.goto(page.url());
  await expect.poll(opened.headline).toContain(figure);
});
