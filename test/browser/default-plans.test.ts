import { afterAll, beforeAll, expect, it } from "vitest";
import { launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => {
  const shell = terminal({ NENCHO_PLANS: "tepco-standard-s" });
  [browser, server] = await Promise.all([launch(), shell.serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

it("prices a link on the default plan, and keeps the regulated one in the link once it is chosen", async () => {
  const page = await newTab(browser, server.url);
  const plan = page.getByLabel("Plan", { exact: true });
  await page.goto(`${server.url}#${new URLSearchParams({ q: "/bill 40A 400kWh 2026-01 tokyo" })}`);
  await expect.poll(() => plan.inputValue(), { timeout: 20_000 }).toBe("スタンダードS");

  await plan.fill("Regulated");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(/regulated/);
  await page.reload();
  await expect.poll(() => plan.inputValue(), { timeout: 20_000 }).toBe("Regulated plan");
  expect(await page.locator(".headline").textContent()).toContain("Metered lighting B");
});
