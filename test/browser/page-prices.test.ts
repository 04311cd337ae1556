import { afterAll, beforeAll, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => void ([browser, server] = await Promise.all([launch(), terminal().serve()])));
afterAll(() => Promise.all([browser.close(), server.stop()]));

async function ask(page, line: string) {
  await page.locator("#command").fill(line);
  await page.keyboard.press("Enter");
}

it("unfolds the fields for the caller's own prices where the plan is not on record, and prices them", async () => {
  const page = await newTab(browser, server.url, { locale: "en-US" });
  await page.goto(server.url);
  await page.headline();
  expect(await page.locator("#basicRate").isVisible()).toBe(false);
  await ask(page, "/bill tokyo plan=nonesuch 8kW 600kWh 2026-12");
  for (const [id, price] of Object.entries({ basicRate: "1200", energyRate: "26", slipPrice: "-4.65" }))
    await page.locator(`#${id}`).fill(price);
  await expect.poll(page.headline).toBe("24,918 yen");
  expect(await axeViolations(page)).toEqual([]);
});

it("shows a command's prices in the fields, and goes on from them", async () => {
  const page = await newTab(browser, server.url, { locale: "ja-JP" });
  await page.goto(server.url);
  await ask(page, "東京 300kWh 2026年1月 基本料金額=1000 電力量料金額=9000 燃調=-7.72");
  await expect.poll(page.headline).toBe("8,878円");
  await page.locator("#energyCharge").fill("9100");
  await expect.poll(page.headline).toBe("8,978円");
});

it("prices high voltage from a command, and goes on from its fields", async () => {
  const page = await newTab(browser, server.url, { locale: "en-US" });
  await page.goto(server.url);
  await ask(page, "/bill kyushu high 120kW 25000kWh 2026-09 pf=100 basic-rate=2000 rate=17");
  await expect.poll(page.headline).toBe("about 689,250 yen (±500)");
  await page.locator("#contract").fill("100kW");
  await expect.poll(page.headline).toBe("about 655,250 yen (±500)");
});
