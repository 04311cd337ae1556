import { afterAll, beforeAll, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

// Model-written. 1,247 + 3,576 + 6,552 − 3,666 = 7,709, and 1,194 of surcharge.
const HEAD = `電気料金等請求書
見本 一郎 様
ご使用場所\t東京都港区架空町1-2-3
東京電力エナジーパートナー株式会社
2026年02月
ご契約\tご使用量\tご請求金額
40A\t300kWh\t9,233円
基本料金\t1,247円00銭
あんしんサポート\t330円
`;
const SLIP = (HEAD + "いつもご利用いただきありがとうございます。\n".repeat(200)).slice(0, 4000);
const PERSONAL = /見本|一郎|架空/;

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

it("checks a paste of 4,000 characters, and its link gives the same verdict with nothing personal", async () => {
  const page = await newTab(browser, server.url);
  await page.goto(server.url);
  await page.locator("#command").fill(SLIP);
  await page.keyboard.press("Enter");
  await expect.poll(page.headline).toContain("9,233円");
  const [headline, link] = [await page.headline(), page.url()];
  expect(await page.locator("#command").inputValue()).toBe(SLIP);
  expect(await page.locator("#kwh").inputValue()).toBe("300");
  expect(decodeURIComponent(link) + (await page.locator("main").innerText())).not.toMatch(PERSONAL);
  expect(await axeViolations(page)).toEqual([]);

  const colleague = await newTab(browser, server.url);
  await colleague.goto(link.replace("lang=en", "lang=ja"));
  await expect.poll(colleague.headline).toBe(headline);
});
