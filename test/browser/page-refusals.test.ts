import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

async function asked(line: string, options = {}) {
  const page = await newTab(browser, server.url, options);
  await page.goto(server.url);
  await page.locator("#command").fill(line);
  await page.keyboard.press("Enter");
  return page;
}

describe("a refusal on the page", () => {
  it("offers its suggestion as conditions, which a click prices", async () => {
    const page = await asked("/bill 30A 250kwj 2026-01");
    await page
      .getByRole("button", { name: "Bill · Kyushu · 2026-01 bill · Metered lighting B · 30A · 250 kWh" })
      .click();
    await expect.poll(page.headline).toBe("7,466 yen");
  });

  it("lists the area's plans for one that is not on record, and repeats no name", async () => {
    const page = await asked("山田様 東京電力 おトクeプラン 6kVA 393kWh", { locale: "ja-JP" });
    await expect.poll(page.headline).toBe("未収録です");
    expect(await page.locator(".lists").textContent()).toContain("スタンダードS");
    expect(page.url() + (await page.locator(".answer").innerHTML())).not.toMatch(/山田|%E5%B1%B1/);
    expect(await axeViolations(page)).toEqual([]);
  });
});
