import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ask } from "../support/ask.js";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

async function open(line?: string, { path = "", ...options } = {}) {
  const page = await newTab(browser, server.url, options);
  await page.goto(`${server.url}${path}${line ? `#${new URLSearchParams({ q: line })}` : ""}`);
  return page;
}

async function command(page, line: string) {
  await page.locator("#command").fill(line);
  await page.keyboard.press("Enter");
}

describe("the page", () => {
  it.each(["", "taskpane.html"])("answers a command at /%s with Microsoft's CDN out of reach", async (path) => {
    const page = await open(undefined, { path });
    await command(page, "/fuel-adj 2026-01");
    await expect.poll(page.headline).toBe("+1.06 yen/kWh");
    expect([await page.locator(".excel").count(), page.errors]).toEqual([0, []]);
  });

  it("answers as you type, by keyboard alone, and shows no figure while a field is wrong", async () => {
    const page = await open();
    await page.getByLabel("Area").focus();
    for (const typed of ["2021-06", "30", "250"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(typed);
    }
    await expect.poll(page.headline).toBe("6,456 yen");
    await page.keyboard.type("x");
    await expect.poll(page.headline).toBe("Please check the marked field");
    expect(await page.locator("#kwh-error").textContent()).toContain("250x");
  });

  it("finds another retailer's plan by the names that people say", async () => {
    const page = await open();
    await command(page, "/bill 東京ガス 基本プラン 40A 300kWh 2026-12");
    await expect.poll(page.headline).toContain("11,094");
  });

  it("splits a month by the days of use", async () => {
    const page = await open("/bill 30A 250kWh 2026-01");
    await page.getByLabel("First day of use").fill("2026-10-15");
    await page.getByLabel("Last day of use").fill("2026-11-13");
    await expect.poll(page.headline).toBe("about 7,907 yen (7,907 to 7,962)");
  });

  it("holds the whole question in its address", async () => {
    const page = await open("/bill 30A 250kWh 2017-05");
    await page.getByLabel("Area").selectOption("shikoku");
    await page.getByLabel("Use (kWh)").fill("260");
    await page.getByRole("button", { name: "Compare", exact: true }).click();
    await page.getByRole("button", { name: "日本語" }).click();
    await expect.poll(page.headline).toBe("+169円");
    const colleague = await newTab(browser, server.url);
    await colleague.goto(page.url());
    expect([await colleague.headline(), await colleague.getByLabel("比較する月").inputValue()]).toEqual([
      "+169円",
      "2017-04",
    ]);
    expect(await colleague.locator(".waterfall .value").allTextContents()).toEqual([
      "6,541",
      "+101.00",
      "+67.71",
      "+0.29",
      "6,710",
    ]);
  });

  it("compares by the reading day, and with another contract", async () => {
    const page = await open("/bill tokyo 30A 250kWh 2026-12 vs 2026-11");
    await page.getByLabel("Reading day").fill("10");
    await expect.poll(page.headline).toContain("350 yen");
    await command(page, "/bill 30A 250kWh 2026-01 vs 40A");
    await page.getByLabel("Other contract").fill("50A");
    await expect.poll(page.headline).toBe(`${ask("/bill 30A 250kWh 2026-01 vs 50A").difference} yen`);
  });

  it("prices a month past the rates only once the outlook is ticked", async () => {
    const page = await open("/bill 30A 250kWh 2026-01");
    await page.getByLabel("Billing month").fill("2027-03");
    await expect.poll(page.headline).toBe("Not on record");
    await page.getByLabel("Outlook for the coming months").check();
    await expect.poll(page.headline).toMatch(/^about [\d,]+ yen/);
    expect(await page.locator('#month-suggestions [value="2029-01"]').count()).toBe(1);
    await command(page, "/bill 30A 250kWh 2027-03");
    expect([await page.headline(), await page.getByLabel("Outlook for the coming months").isChecked()]).toEqual([
      "Not on record",
      false,
    ]);
  });

  it("opens in Japanese in a Japanese browser, remembers a choice, and lets a link say otherwise", async () => {
    const page = await open(undefined, { locale: "ja-JP" });
    expect(await page.headline()).toMatch(/円/);
    await page.getByRole("button", { name: "English" }).click();
    const later = await page.context().newPage();
    await later.goto(server.url);
    expect(await later.locator(".headline h2").textContent()).toMatch(/ yen/);
    await later.goto(`${server.url}#q=/fuel-adj+2026-01&lang=ja`);
    await expect.poll(() => later.locator(".headline h2").textContent()).toBe("+1.06円/kWh");
  });

  it("finds a plan by part of its name, and asks for each of its bands", async () => {
    const page = await open("/bill 30A 250kWh 2026-01");
    await page.getByLabel("Plan", { exact: true }).fill("ﾅｲﾄ");
    expect(await page.getByRole("listbox").getByRole("option").count()).toBe(3);
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.getByLabel("Contract").fill("6kW");
    for (const [band, kwh] of Object.entries({ night: "300", holiday: "60", weekday: "120" }))
      await page.getByLabel(`(${band})`).fill(kwh);
    const { total } = ask("/bill plan=kyuden-night-select-22 6kW 2026-01 night=300 holiday=60 weekday=120");
    await expect.poll(page.headline).toBe(`${Number(total).toLocaleString("en")} yen`);
  });

  it("ranks the plans, and opens the bill of one", async () => {
    const page = await open("/bill 30A 250kWh 2026-01");
    await page.getByRole("button", { name: "Plans", exact: true }).click();
    await page.locator(".bars").getByRole("button", { name: "スマートファミリープラン" }).click();
    await expect.poll(page.headline).toContain("7,521 yen");
    expect(await page.getByLabel("Plan", { exact: true }).inputValue()).toBe("スマートファミリープラン");
  });

  it("stays in English for a discount with a Japanese name", async () => {
    const page = await open("/bill plan=kepco-hapie-r 6kW 2026-01 night=300 day=60 living=120");
    await page.getByLabel("電化割引").check();
    await page.reload();
    expect([await page.headline(), await page.getByLabel("電化割引").isChecked()]).toEqual([
      expect.stringMatching(/ yen/),
      true,
    ]);
  });

  it("reads a pasted slip, and keeps the customer's number out of the address, also when it refuses", async () => {
    const page = await open();
    const slip = "お客さま番号 01-2345-6789-0123\nご契約 従量電灯B 30A\nご使用量 250kWh\n2026年1月分";
    await command(page, slip);
    await expect.poll(page.headline).toBe("7,466円");
    expect(page.url()).toMatch(/#q=\/bill\+30A\+250kWh\+2026-01\+kyushu&lang=en$/);
    await command(page, `${slip}\n燃調 太郎\nご契約 40A`);
    await page.locator(".tone-refused").waitFor();
    expect(page.url()).toMatch(/#lang=en$/);
  });

  it("runs a mended command, but asks for what only the user can give", async () => {
    const page = await open("/bill 30A 250kWh 2026-01 kyusyuu");
    await page.locator(".commands button").click();
    await expect.poll(page.headline).toBe("7,466 yen");
    await command(page, "/bill 40A 2026-01");
    await page.locator(".commands button").click();
    await expect.poll(page.headline).toBe("Please check the marked field");
    expect([await page.getByLabel("Contract").inputValue(), await page.locator("#kwh").inputValue()]).toEqual([
      "40A",
      "",
    ]);
  });

  it("leads with what is missing, and offers an old month as a button", async () => {
    const page = await open("/bill 5kW 400kWh");
    expect([await page.headline(), await page.getByLabel("Contract").inputValue()]).toEqual(["Not on record", "5kW"]);
    await page.locator(".answer").getByRole("button", { name: "2024-03" }).click();
    await expect.poll(page.headline).toMatch(/\d yen/);
  });

  it("draws a trend with the cap, and estimates apart from exact figures", async () => {
    const page = await open("/fuel-adj 2021-07..2022-06 kansai");
    await page.headline();
    const counts = await Promise.all(
      ["circle.estimate", "circle.exact", ".legend .cap"].map((selector) => page.locator(selector).count()),
    );
    expect(counts).toEqual([6, 6, 1]);
  });

  it("draws the slip's price as a second line, and an outlook in dashes with its band", async () => {
    const page = await open("/fuel-adj tokyo 2026-10..2027-06 outlook");
    await page.headline();
    expect(await page.locator(".beside").textContent()).toContain("-9.30 →");
    expect(await page.locator("rect.slip").count()).toBe(9);
    const outlook = page.locator("path.price.outlook");
    expect((await outlook.getAttribute("d")).match(/L/g)).toHaveLength(3);
    expect(await outlook.evaluate((path) => getComputedStyle(path).strokeDasharray)).not.toBe("none");
    // The band has two ends at the last month on record and at each of three more, and none in the scenario.
    expect((await page.locator("path.band").getAttribute("d")).match(/[ML]/g)).toHaveLength(8);
    expect(await page.locator(".legend li").allTextContents()).toEqual(
      expect.arrayContaining(["Price on the slip", "outlook", "Usual range", "scenario"]),
    );
  });

  it("draws a comparison's causes to scale from zero, and no bar for a total", async () => {
    const page = await open("/bill 260kWh shikoku 2017-05 vs 2017-04");
    await page.headline();
    const widths = await page
      .locator(".waterfall .bar")
      .evaluateAll((bars) => bars.map((bar) => parseFloat(bar.style.width)));
    expect(widths).toHaveLength(3);
    expect(widths[1] / widths[0]).toBeCloseTo(67.71 / 101);
  });

  it("keeps typed text as text", async () => {
    const page = await open("/bill <img/src=x/onerror=alert(1)>");
    expect([await page.locator(".subject").textContent(), await page.locator("img").count()]).toEqual([
      expect.stringContaining("<img/src"),
      0,
    ]);
  });

  it.each(["2026-01", "2026-01 ja", "2017-05", "2026-11", "2027-01 ja"])(
    "prints the notice for %s on one A4 sheet",
    async (words) => {
      const page = await open(`/fuel-adj ${words} notice`);
      expect(await page.locator(".subject").textContent()).toMatch(/calculation|計算書/);
      const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
      expect([pdf.match(/\/Type \/Page\b/g).length, pdf]).toEqual([
        1,
        expect.stringMatching(/MediaBox \[0 0 59[45][.\d]* 84[12]/),
      ]);
    },
  );
});

describe.each([
  [320, "light", "ja"],
  [320, "dark", "en"],
  [1200, "light", "en"],
  [1200, "dark", "ja"],
])("at %i px, %s, in %s", (width, colorScheme, language) => {
  it("has no axe violations and does not scroll sideways", async () => {
    const page = await open(undefined, { viewport: { width, height: 800 }, colorScheme });
    if (language === "ja") await page.getByRole("button", { name: "日本語" }).click();
    for (const line of [
      "/bill 30A 250kWh 2026-10-15..2026-11-13",
      "/bill 30A 250kWh 2026-03 vs 2026-01 310kWh",
      "/bill 30A 250kWh 2026-01 7521yen",
      "/bill 30A 250kWh 2026-01 crude=+10%",
      "/fuel-adj 2021-01..2023-12",
      "/fuel-adj 2026-01 notice",
      "/fuel-adj 2022-02 all",
      "/bill 30A 250kWh 2026-01 plans",
      "/bill 30A 250kWh 2025-04..2026-03",
      "/bill plan=kepco-hapie-r 6kW 2026-01 night=300 day=60 living=120",
      "/fuel-adj 2026-01 vs 2025-01",
      "/fuel-adj plans",
      "/fuel-adj status",
      "/bill help",
      "/bill nonsense",
    ]) {
      await command(page, line);
      const faults = await axeViolations(page);
      expect([line, faults, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
        line,
        [],
        width,
      ]);
    }
  });
});
