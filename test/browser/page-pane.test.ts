import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { FUNCTIONS } from "../../excel-addin/functions/table.js";
import { axeViolations, launch, newTab } from "../support/browser.js";
import { terminal } from "../support/cli.js";
import { cell } from "../support/sheet.js";

let browser, server;
beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), terminal().serve()]);
});
afterAll(() => Promise.all([browser.close(), server.stop()]));

async function openPane(before = async () => {}) {
  const pane = await newTab(browser, server.url, { inExcel: true, viewport: { width: 320, height: 800 } });
  await before(pane);
  await pane.goto(`${server.url}taskpane.html`);
  return pane;
}

describe("the task pane", () => {
  const press = (pane, name) => pane.getByRole("button", { name, exact: true }).click();

  it("inserts the question's formula, and asks before it replaces anything", async () => {
    const pane = await openPane();
    await press(pane, "Change the conditions");
    await pane.getByLabel("Billing month").fill("令和8年1月");
    await press(pane, "Insert at the selection");
    await pane.getByText("Inserted in Sheet1!B2").waitFor();
    expect(await pane.sent("Formulas")).toMatchObject([
      { on: "cell", given: [[['=ELECBILL("30A", 250, "2026-01", "kyushu")']]] },
    ]);

    const select = (Address) =>
      pane.evaluate((cell) => (window.excelHost.activeCell = cell), { Address, Formulas: [[0]], Values: [[0]] });
    await select("Sheet1!C3");
    await press(pane, "Insert at the selection");
    await pane.getByText("Sheet1!C3 is not empty").waitFor();
    await select("Sheet1!D4");
    await press(pane, "Replace");
    await pane.getByText("Sheet1!D4 is not empty").waitFor();
    expect(await pane.sent("Formulas")).toHaveLength(1);
    await press(pane, "Replace");
    await pane.getByText("Inserted in Sheet1!D4").waitFor();
    expect(await pane.sent("Formulas")).toHaveLength(2);
  });

  it("writes nothing in or next to a table, which would fill its column", async () => {
    const pane = await openPane();
    await pane.evaluate(() => window.excelHost.tableNames.push("Bills"));
    await press(pane, "Insert at the selection");
    await pane.getByText("Sheet1!B2 is in or next to a table").waitFor();
    expect(await pane.sent("Formulas")).toEqual([]);
  });

  it("recalculates this workbook's sheets on Refresh, and no other workbook", async () => {
    const pane = await openPane();
    await pane.evaluate(() => window.excelHost.sheetNames.push("Sheet2"));
    await pane.locator(".excel").waitFor();
    await press(pane, "Refresh");
    await expect.poll(() => pane.sent("Calculate")).toMatchObject([{ given: [true] }, { given: [true] }]);
    expect((await pane.sent("Calculate")).map(({ on }) => on)).not.toContain("Application");
  });

  it("recalculates by itself when a silent server answers after all", async () => {
    const pane = await openPane((tab) => tab.route("**/rates.json", (route) => route.abort()));
    await Promise.all([pane.getByRole("alert").waitFor(), pane.locator(".excel").waitFor()]);
    await pane.unroute("**/rates.json");
    await pane.getByRole("alert").waitFor({ state: "detached" });
    await expect.poll(() => pane.sent("Calculate")).toHaveLength(1);
  });

  it.each(["Insert at the selection", "Add a sheet for reconciling bills", "Refresh"])(
    "has “%s” wait for a cell that is being edited",
    async (button) => {
      const pane = await openPane();
      await pane.locator(".excel").waitFor();
      await pane.evaluate(() => {
        const { run } = Excel;
        Excel.run = (options, work) => run((window.runOptions = options), work);
      });
      await press(pane, button);
      await expect.poll(() => pane.evaluate(() => window.runOptions)).toEqual({ delayForCellEdit: true });
    },
  );

  it("is in Japanese in Japanese Excel, whatever the browser's language", async () => {
    const pane = await openPane((tab) => tab.addInitScript(() => (window.excelLocale = "ja-JP")));
    await pane.getByRole("button", { name: "選択中のセルに挿入" }).waitFor();
    expect(await pane.headline()).toMatch(/円/);
  });

  it("adds a reconciling sheet under a name that is free", async () => {
    const pane = await openPane();
    await pane.evaluate(() => window.excelHost.sheetNames.push("RECONCILE"));
    await press(pane, "Add a sheet for reconciling bills");
    await pane.getByText("Added the sheet “Reconcile 2”").waitFor();
    const [header, ...rows] = (await pane.sent("Formulas"))[0].given[0];
    expect(header).toEqual([
      "Contract",
      "kWh",
      "Month",
      "Area",
      "Options",
      "Billed",
      "Calculated",
      "Difference",
      "Status",
    ]);
    const valueOf = (row, formula) => {
      const [, name, references] = /INDEX\(([A-Z.]+)\((.*?)\)/.exec(formula)!;
      return cell(name, ...references.split(",").map((reference) => row[reference.charCodeAt(0) - 65]));
    };
    expect(rows.map((row) => [valueOf(row, row[6]), valueOf(row, row[8]).slice(0, 7)])).toEqual([
      [7466, "matches"],
      [7466, "differs"],
      [6710, "matches"],
    ]);
    expect(rows[0][7]).toContain("F4-G4");
    expect(JSON.stringify(await pane.sent("Values"))).toContain("are examples");
    expect(await pane.sent("Zoom")).toMatchObject([{ given: [{ scale: 85 }] }]);
  });

  it("lists the functions with examples, within 320 px and with no axe violations", async () => {
    const pane = await openPane();
    await pane.getByText("Functions").click();
    expect(await pane.locator("details code").count()).toBe(FUNCTIONS.length);
    expect([await axeViolations(pane), await pane.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      [],
      320,
    ]);
  });
});
