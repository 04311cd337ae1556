import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { meterAnswer } from "../../core/meter/answer.js";
import { readMeter } from "../../core/meter/read-meter.js";
import { book, NOW } from "../support/ask.js";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";
import { bytesOf, daysFrom, long, wide } from "../support/meter-files.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

const YEAR = long(daysFrom("2025-04-01", 365), (_, slot) => (slot < 14 ? 0.4 : 0.2));
const BILLS = [
  "お客さま番号,契約,使用量,請求月,請求金額",
  "00123,30A,250,2026-01,7466",
  "00124,30A,250,2026-01,7521",
  "00125,30A,250,2026-01,7521",
  "00126,35A,250,2026-01,7466",
].join("\r\n");

/** A page that records every request, its workers' too. */
async function open(options = {}) {
  const page = await newTab(browser, server.url, options);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await page.goto(server.url);
  await page.headline();
  const sentAnything = () =>
    requests.some((request) => request.method() !== "GET" || !/^blob:|\/([\w-]+\.\w+)?$/.test(request.url()));
  return Object.assign(page, { requests, sentAnything });
}

async function drop(page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const held = new DataTransfer();
      held.items.add(new File([file.text], file.name));
      return held;
    },
    { name, text },
  );
  await page.dispatchEvent("header", "drop", { dataTransfer });
}

async function downloaded(page, button: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: button }).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

const shows = (page, text) => page.locator(".answer").getByText(text).first().waitFor();

describe("a meter file on the page", () => {
  it("is ranked and priced as the core does, with both charts, and is sent nowhere", async () => {
    const readings = await readMeter(bytesOf(YEAR));
    const figureOf = (words) => meterAnswer(readings, words, { book, now: NOW }).view.figure;
    const page = await open({ viewport: { width: 360, height: 800 } });
    expect(page.requests.map((request) => request.url()).join()).not.toMatch(/worker|meter|audit/);
    await drop(page, "year.csv", YEAR);
    await page.locator(".column").first().waitFor();
    expect([await page.headline(), await page.locator(".column").count()]).toEqual([figureOf("30A plans"), 24]);

    await page.getByRole("button", { name: "Change the conditions" }).click();
    await page.getByLabel("Current plan").fill("せれくと２２");
    await page.keyboard.press("Enter");
    await page.getByLabel("Contract").fill("6kW");
    await expect.poll(() => page.locator(".bars .current").textContent()).toContain("セレクト22");
    expect([await axeViolations(page), await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      [],
      360,
    ]);

    await page.getByRole("button", { name: "Price one plan" }).click();
    await page.getByLabel("Period").selectOption("2026-02");
    await expect.poll(page.headline).toBe(figureOf("plan=kyuden-night-select-22 6kW 2026-02"));
    expect([page.sentAnything(), page.errors]).toEqual([false, []]);
  });

  it.each([
    ["en-US", "2025-08-05 14:00 to 14:30"],
    ["ja-JP", "2025年8月5日"],
  ])("charts a high-voltage contract's demand in %s", async (locale, halfHour) => {
    const page = await open({ locale, viewport: { width: locale === "en-US" ? 1100 : 380, height: 800 } });
    const use = (day, slot) => (slot !== 28 ? 20 : day === "2025-08-05" ? 120 : 50 + 3 * Number(day.slice(5, 7)));
    await drop(page, "works.csv", wide(daysFrom("2025-04-01", 456), use));
    await page.locator(".question-meter").waitFor();
    if (locale === "ja-JP") await page.getByRole("button", { name: "条件を変更" }).click();
    await page.locator("#contract").fill("");
    await page.locator("#options").fill("high pf=100 basic-rate=2000 rate=17");
    await shows(page, halfHour);
    const chart = page.locator(".chart", { has: page.locator("path.cap") });
    expect([await chart.locator("rect").count(), await chart.locator("rect.current").count()]).toEqual([15, 1]);
    expect([await axeViolations(page), page.errors]).toEqual([[], []]);
  });

  it("may be several files, whose column is picked from a list with no word of flags", async () => {
    const page = await open();
    const days = daysFrom("2025-12-10", 31);
    const fileOf = (part: string[]) => {
      const text = long(part, (day, slot) => (day < "2026-01-04" && slot < 20 ? 0.5 : 0)).replace("ご使用量", "本館");
      return { name: `${part[0]}.csv`, mimeType: "text/csv", buffer: Buffer.from(text) };
    };
    await page.locator("[type=file]").setInputFiles([fileOf(days.slice(0, 10)), fileOf(days.slice(10))]);
    await shows(page, "choose it from the list");
    expect([await page.locator("main").textContent(), await axeViolations(page)]).toEqual([
      expect.not.stringContaining("--columns"),
      [],
    ]);
    await page.getByLabel("Column of electricity bought").selectOption("本館");
    await page.getByRole("button", { name: "Price one plan" }).click();
    await expect.poll(page.headline).toContain("7,466");
    await shows(page, "Use was read from “本館”");
    expect([page.sentAnything(), page.errors]).toEqual([false, []]);
  });

  it("names a gap in either language, and gives way to a question", async () => {
    const page = await open();
    const buffer = Buffer.from(wide(daysFrom("2026-01-01", 31), (day) => (day === "2026-01-09" ? "" : 1)));
    await page.locator("[type=file]").setInputFiles({ name: "gap.csv", mimeType: "text/csv", buffer });
    await shows(page, "no reading for 2026-01-09");
    await page.getByRole("button", { name: "日本語" }).click();
    await shows(page, "2026年1月9日の使用量が");
    await page.locator("#command").fill("2026年1月分の燃料費調整単価");
    await page.keyboard.press("Enter");
    await expect.poll(page.headline).toBe("+1.06円/kWh");
  });
});

describe("a file of bills on the page", () => {
  it("is audited in a worker, charted by cause and given back, and is sent nowhere", async () => {
    const page = await open();
    await drop(page, "january.csv", BILLS);
    const { name, bytes } = await downloaded(page, "Download the checked file");
    const rows = bytes.toString().trim().split("\r\n").slice(1);
    expect([name, ...rows.map((row) => row.split(",", 8).toSpliced(1, 4).join())]).toEqual([
      "january-checked.csv",
      "00123,7466,0,matches",
      "00124,7466,55,differs",
      "00125,7466,55,differs",
      "00126,,,unpriced",
    ]);
    expect(await page.locator(".bars .value").allTextContents()).toEqual(["2", "1"]);
    expect(page.requests.map((request) => request.url()).join()).toContain("worker.js");
    expect([await axeViolations(page), page.sentAnything(), page.errors]).toEqual([[], false, []]);
  });

  it("shows its progress, and stops when it is closed", async () => {
    const page = await open();
    await drop(page, "large.csv", `${BILLS}\r\n${"1,30A,250,2026-01,7466\r\n".repeat(1_000_000)}`);
    await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
    await page.getByRole("button", { name: "Close the file" }).click();
    await expect.poll(() => page.workers().length).toBe(0);
  });

  it("lists headers that it does not know, and takes their names", async () => {
    const page = await open();
    await drop(page, "own.csv", "amp,q1,ym,y1\n30,250,2026-01,7466\n");
    await shows(page, "“q1”");
    expect(await page.locator("main").textContent()).not.toContain("--columns");
    for (const [label, heading] of Object.entries({ "Billed total": "y1", "Use (kWh)": "q1", "Billing month": "ym" }))
      await page.getByLabel(label).selectOption(heading);
    await page.getByLabel("For rows that do not say").fill("30A");
    await page.keyboard.press("Enter");
    await expect.poll(page.headline, { timeout: 10_000 }).toBe("The bill matches");
    expect((await downloaded(page, "Download the checked file")).bytes.toString()).toContain("7466,0,matches");
    expect([await axeViolations(page), page.errors]).toEqual([[], []]);
  });

  it("may be a workbook, which the worker reads with its merged cells", async () => {
    const page = await open();
    await page.locator("[type=file]").setInputFiles("test/fixtures/audit/audit-area-merged-or-title.xlsx");
    await shows(page, "All 2 bills match");
    expect([page.sentAnything(), page.errors]).toEqual([false, []]);
  });
});

it("builds the workbook in the browser, under the server's content security policy", async () => {
  const page = await open();
  const { name, bytes } = await downloaded(page, "Download the Excel workbook");
  const [version] = /(?<=Data version )\S+\.[\da-f]+/.exec(await page.locator("footer span").textContent());
  const parts = Object.values(unzipSync(bytes)).map((part) => strFromU8(part));
  expect([name, parts.some((part) => part.includes(version))]).toEqual(["nencho.xlsx", true]);
});
