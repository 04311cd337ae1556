import { afterAll, beforeAll, expect, it } from "vitest";
import { launch, newTab } from "../support/browser.js";
import { terminal, until } from "../support/cli.js";

let browser, server;
beforeAll(async () => void ([browser, server] = await Promise.all([launch(), terminal().serve()])));
afterAll(() => Promise.all([browser.close(), server.stop()]));

it("opens the page in a browser in place of a download, on a Mac alone", async () => {
  const pane = await newTab(browser, server.url, { inExcel: true, locale: "en-US" });
  await pane.goto(`${server.url}taskpane.html`);
  await pane.getByRole("heading", { name: "In Excel" }).waitFor();
  expect(await pane.getByText("Excel for Mac").count()).toBe(0);

  // The fake host speaks the protocol of Excel for Windows, so what a Mac would report is put in its place.
  await pane.evaluate(() => {
    window.opened = [];
    const requirements = { isSetSupported: (name) => name === "OpenBrowserWindowApi" };
    const ui = { openBrowserWindow: (address) => window.opened.push(address) };
    window.Office = { PlatformType: Office.PlatformType, context: { platform: "Mac", requirements, ui } };
  });
  await pane.getByRole("button", { name: "日本語" }).click();
  await pane.getByRole("button", { name: "ブラウザーで開く" }).click();
  await pane.getByRole("button", { name: "English" }).click();
  await pane.getByRole("button", { name: "Download the Excel workbook" }).click();
  await until(() => pane.evaluate(() => window.opened.length === 2));
  expect([await pane.evaluate(() => window.opened), pane.errors]).toEqual([
    [`${server.url}#lang=ja`, `${server.url}#lang=en`],
    [],
  ]);
});
