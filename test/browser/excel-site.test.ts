import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript; charset=shift_jis",
  ".css": "text/css",
  ".json": "application/json",
};

let browser, server, url;
const missed = [];

beforeAll(async () => {
  const { run, home } = terminal();
  run("fuel-adj set 2030-01 crude=70000 lng=85000 coal=19000 --yes");
  run("export site public --url https://example.com/tools/nencho");
  // A plain file server, with the site in a subfolder and an old default for its scripts' charset.
  server = createServer((request, response) => {
    const path = new URL(request.url, url).pathname.replace(/\/$/, "/index.html");
    const file = join(home, "public", basename(path));
    if (path === `/tools/nencho/${basename(path)}` && existsSync(file))
      return response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "image/png" }).end(readFileSync(file));
    missed.push(path);
    response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url = `http://127.0.0.1:${server.address().port}/tools/nencho/`;
  browser = await launch();
});
afterAll(async () => {
  await browser.close();
  server.close();
});

it("serves the add-in its own rates under the real office.js, with no sign of being offline", async () => {
  const pane = await newTab(browser, url, { inExcel: true });
  await pane.goto(`${url}taskpane.html`);
  const answers = await Promise.all([
    pane.call("FUELADJ", "令和12年1月", "九州", null),
    pane.call("ELECBILL.STATUS", 30, 250, "2026-01", null, null),
  ]);
  expect(answers.map(({ value }) => value)).toEqual([[[1.25]], [["exact"]]]);
  await pane.headline();
  expect([await pane.getByText(/Offline/).count(), pane.errors, missed]).toEqual([0, [], []]);
});

it("serves the page, and the worker that audits a file", async () => {
  const page = await newTab(browser, url);
  await page.goto(url);
  await page.headline();
  const buffer = Buffer.from("contract,kwh,month,total\n30A,250,2026-01,7466\n");
  await page.locator("[type=file]").setInputFiles({ name: "bills.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Download the checked file" }).waitFor();
  expect([await page.getByText(/Offline/).count(), page.errors, missed]).toEqual([0, [], []]);
});

it("serves the functions' help, which fits the pane", async () => {
  const page = await newTab(browser, url, { viewport: { width: 320, height: 800 } });
  await page.goto(`${url}help.ja.html#ELECBILL`);
  expect(await page.locator(":target h2").textContent()).toBe("ELECBILL(契約, 使用量, 請求月, [エリア], [条件])");
  expect([await axeViolations(page), await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
    [],
    320,
  ]);
});
