import { afterAll, beforeAll, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

it.each([
  ["補助金いつまで 2026年9月", "2026年10月分まで"],
  ["ナイトセレクト22 6kW 料金表 2026年1月", "1,888.80円/月"],
  ["燃調とは 2026年1月", "1kWhあたり1.06円を加算します"],
])("the page answers %s on a phone", async (q, expected) => {
  const page = await newTab(browser, server.url, { viewport: { width: 360, height: 800 } });
  await page.goto(`${server.url}#${new URLSearchParams({ q, lang: "ja" })}`);
  await page.getByText(expected).first().waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  expect(await axeViolations(page)).toEqual([]);
});
