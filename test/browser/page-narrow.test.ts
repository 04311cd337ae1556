import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => void ([browser, server] = await Promise.all([launch(), terminal().serve()])));
afterAll(() => Promise.all([browser.close(), server.stop()]));

// The smallest phone in use shows this much of a page.
const HEIGHT = 480;

async function open(width: number, fragment = "") {
  const page = await newTab(browser, server.url, { viewport: { width, height: HEIGHT } });
  await page.goto(`${server.url}#${fragment}`);
  await page.headline();
  return page;
}

async function ask(page, line: string) {
  await page.locator("#command").fill(line);
  await page.keyboard.press("Enter");
}

/** Where an element ends, measured from the top of the page and not of what is scrolled into view. */
const bottomOf = (page, selector) =>
  page.locator(selector).evaluate((element) => element.getBoundingClientRect().bottom + scrollY);

describe.each([
  [320, "ja"],
  [390, "en"],
])("at %i px in %s", (width, language) => {
  it("has the figure within the first screen, at the start and after each question", async () => {
    const page = await open(width, `lang=${language}`);
    expect(await bottomOf(page, ".headline h2")).toBeLessThan(340);
    await page.locator(".fold button").click();
    for (const line of ["/bill 30A 250kWh 2026-11 vs 2026-10", "/bill 30A 250kWh 2026-01 plans", "/fuel-adj 2026-01"]) {
      await ask(page, line);
      expect([line, await page.locator("#area").isVisible()]).toEqual([line, false]);
      expect(await bottomOf(page, ".headline h2")).toBeLessThan(340);
    }
  });
});

describe("the folded form", () => {
  it("opens by keyboard, and keeps the new figure in view while a field far down changes", async () => {
    const page = await open(320, "q=/bill+30A+250kWh+2026-01+kyushu&lang=en");
    const fold = page.getByRole("button", { name: "Change the conditions" });
    await page.getByRole("button", { name: "Ask" }).focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await fold.getAttribute("aria-expanded")).toBe("true");
    await page.getByLabel("Direct debit").focus();
    await page.keyboard.press("Space");
    await expect.poll(() => page.locator(".fold strong").textContent()).toBe("7,521 yen");
    const { y, height } = await page.locator(".fold strong").boundingBox();
    expect([await page.evaluate(() => scrollY > 0), y >= 0, y + height < HEIGHT]).toEqual([true, true, true]);
    expect(await page.locator(".headline[role=status]").textContent()).toContain("7,521 yen");
    expect(await axeViolations(page)).toEqual([]);
  });

  it("opens by itself at a field that only the user can fill in", async () => {
    const page = await open(320, "q=/bill+40A+2026-01&lang=en");
    await page.locator(".commands button").click();
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe("kwh");
    await page.keyboard.type("250");
    await expect.poll(page.headline).toBe("7,782 yen");
  });

  it("is always open on a wide screen, beside the answer", async () => {
    const page = await open(1200);
    expect([await page.locator("#area").isVisible(), await page.locator(".fold").isVisible()]).toEqual([true, false]);
    expect(await bottomOf(page, ".headline h2")).toBeLessThan(340);
  });
});
