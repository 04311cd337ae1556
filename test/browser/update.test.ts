import { expect, it, onTestFinished } from "vitest";
import { launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";
import { ON_CUSTOMS_DAY, startCustomsSite } from "../support/customs-site.js";

it("takes a month from the customs file through the server to FUELADJ, with nobody typing it", async () => {
  const [browser, site] = await Promise.all([launch(), startCustomsSite()]);
  const server = await terminal({ NENCHO_UPDATE: "on", NENCHO_CUSTOMS_URL: site.url, ...ON_CUSTOMS_DAY }).serve();
  onTestFinished(() => Promise.all([browser.close(), server.stop(), site.close()]));
  await server.printed(/update added 2029-12, 2030-01/);

  const pane = await newTab(browser, server.url, { inExcel: true });
  await pane.goto(`${server.url}taskpane.html`);
  // 105,096 × 0.0048 + 121,775 × 0.3827 + 23,331 × 0.6584 → 62,500; (62,500 − 86,100) × 0.183 ÷ 1,000
  expect((await pane.call("FUELADJ", "2030-01", "tokyo", null)).value).toEqual([[-4.32]]);
  expect((await pane.call("FUELADJ.STATUS", "2030-01", "tokyo", null)).value).toEqual([
    [expect.stringMatching(/^estimated/)],
  ]);
  expect(await (await fetch(`${server.url}health`)).json()).toMatchObject({ ok: true, update: "ok" });
});
