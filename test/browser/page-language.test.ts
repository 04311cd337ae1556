import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";

const servers = {};
let browser;
beforeAll(async () => {
  [browser, servers.en, servers.ja] = await Promise.all([
    launch(),
    terminal().serve(),
    terminal({ NENCHO_LANG: "ja" }).serve(),
  ]);
});
afterAll(() => Promise.all([browser.close(), servers.en.stop(), servers.ja.stop()]));

const START = {
  en: ["en", "nencho: fuel cost adjustment and bills", "Loading the rates…"],
  ja: ["ja", "nencho：燃料費調整と電気料金", "料金データを読み込んでいます…"],
};

describe("before the page's code has loaded", () => {
  it.each(["en", "ja"])("the HTML of a deployment in %s is in that language alone", async (language) => {
    const html = await (await fetch(servers[language].url)).text();
    expect(/lang="(\w+)".*<title>(.*)<\/title>.*"loading">(.*?)<\/p>/s.exec(html).slice(1)).toEqual(START[language]);
  });

  it.each([
    ["en", "ja-JP", "", "ja"],
    ["en", "en-US", "#lang=ja", "ja"],
    ["ja", "en-US", "", "ja"],
    ["ja", "ja-JP", "#lang=en", "en"],
  ])("a deployment in %s, a browser in %s and the address “%s” show %s", async (own, locale, fragment, language) => {
    const page = await newTab(browser, servers[own].url, { locale });
    await page.route("**/page.js", (route) => route.abort());
    await page.goto(servers[own].url + fragment);
    expect(await page.evaluate(() => [document.documentElement.lang, document.title, document.body.innerText])).toEqual(
      START[language],
    );
  });
});

describe("the box of the Japanese page", () => {
  const open = async (fragment = "") => {
    const page = await newTab(browser, servers.ja.url);
    await page.goto(servers.ja.url + fragment);
    await page.headline();
    return Object.assign(page, { box: () => page.locator("#command").inputValue() });
  };

  it("starts in Japanese, and takes the form's and the buttons' words in Japanese", async () => {
    const page = await open();
    expect(await page.box()).toBe("電気料金 30A 250kWh 九州");
    await page.getByLabel("請求月").fill("2026-02");
    await page.getByLabel("口座振替").uncheck();
    await page.locator(".answer .actions button").first().click();
    await expect.poll(page.box).toBe("電気料金 30A 250kWh 2026年1月分 九州 口座振替なし");
    await page.locator("#command").press("Enter");
    expect(await page.headline()).toBe("7,521円");
    await page.getByRole("button", { name: "English" }).click();
    await expect.poll(page.box).toBe("/bill 30A 250kWh 2026-01 kyushu no-debit");
  });

  it("answers each of the common questions for the form's area, in Japanese words", async () => {
    const page = await open("#q=/bill+260kWh+2026-01+kansai");
    for (const button of await page.locator(".common button").all()) {
      await button.click();
      expect([await page.box(), await page.locator(".tone-refused").count()]).toEqual([
        expect.stringMatching(/^[^a-z]*関西[^a-z]*$/),
        0,
      ]);
    }
    expect(await page.locator(".common button").count()).toBe(5);
  });

  it("shows a released link in Japanese, keeps the link's own words, and leaves typed words alone", async () => {
    const fragment = "#q=/fuel-adj+2026-09+kyushu+high&lang=ja";
    const page = await open(fragment);
    expect([await page.box(), await page.locator("#supply").inputValue(), new URL(page.url()).hash]).toEqual([
      "燃料費調整 2026年9月分 九州 高圧",
      "高圧",
      fragment,
    ]);
    await page.locator("#command").fill("/fuel-adj 2026-01 kyushu");
    await page.keyboard.press("Enter");
    expect([await page.headline(), await page.box()]).toEqual(["+1.06円/kWh", "/fuel-adj 2026-01 kyushu"]);
  });
});
