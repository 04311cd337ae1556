import { existsSync, readFileSync } from "node:fs";
import { chromium } from "playwright-core";

const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

export function launch() {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
}

/** A tab that reaches the test's server and nothing else. In Excel, the real office.js comes from its npm copy. */
export async function newTab(browser, url: string, { inExcel = false, ...options } = {}) {
  const page = await (await browser.newContext(options)).newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.route(
    (address) => !address.href.startsWith(url),
    (route) => {
      const path = `node_modules/@microsoft/office-js/dist/${route.request().url().replace(OFFICE_CDN, "")}`;
      return inExcel && existsSync(path) ? route.fulfill({ path }) : route.abort();
    },
  );
  if (inExcel) await page.addInitScript({ path: "test/support/excel-host.js" });
  return Object.assign(page, {
    errors,
    headline: () => page.locator(".headline h2").textContent(),
    call: (...given) => page.evaluate((passed) => window.excelHost.call(...passed), given),
    sent: (name) =>
      page.evaluate((wanted) => window.excelHost.actions.filter((action) => action.name === wanted), name),
  });
}

export async function axeViolations(page) {
  await page.evaluate(readFileSync("node_modules/axe-core/axe.min.js", "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
