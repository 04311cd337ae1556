import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

const SAMPLE = readFileSync("test/core/import/fixtures/price-sheet.csv", "utf8");

it("previews a price sheet, lists its faults, offers the template, and sends nothing", async () => {
  const page = await newTab(browser, server.url, {});
  const methods = new Set();
  page.context().on("request", (request) => methods.add(request.method()));
  await page.goto(server.url);
  const shows = (text) => page.locator(".answer").getByText(text).first().waitFor();
  const choose = (name, contents) =>
    page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });

  await choose("prices.csv", SAMPLE);
  await shows("Would add 3 plan versions");
  await shows("ミホン ライトA · Kansai");
  await shows("40A · 300 kWh");
  expect(await axeViolations(page)).toEqual([]);

  await choose("faulty.csv", SAMPLE.replace("380円", "38O").replace("関西", "関酉"));
  await shows("Cell D3");
  await shows("Cell B4");

  const button = page.getByRole("button", { name: "Download the price sheet template" });
  const [template] = await Promise.all([page.waitForEvent("download"), button.click()]);
  await choose(template.suggestedFilename(), readFileSync(await template.path()));
  await shows("Example rows were not imported");
  expect([...methods]).toEqual(["GET"]);
});
