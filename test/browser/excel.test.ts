import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { FUNCTIONS } from "../../excel-addin/functions/table.js";
import { launch, newTab } from "../support/browser.js";
import { startWorkspace } from "../support/fake-slack.js";
import { WORKED_EXAMPLES } from "../support/published.js";
import { argumentsIn } from "../support/sheet.js";

let browser, workspace;
beforeAll(async () => {
  [browser, workspace] = await Promise.all([launch(), startWorkspace("http")]);
});
afterAll(() => Promise.all([browser.close(), workspace.stop()]));

async function openPane({ url = workspace.server.url, before = async () => {} } = {}) {
  const pane = await newTab(browser, url, { inExcel: true, viewport: { width: 320, height: 800 } });
  await before(pane);
  await pane.goto(`${url}taskpane.html`);
  return pane;
}

async function setMonth(month: string) {
  const preview = await workspace.ask("/fuel-adj", `set ${month} crude=70000 lng=85000 coal=19000`, "UADMIN");
  await workspace.press(preview, "confirm", { user: "UADMIN" });
}

describe("the functions under the real office.js", () => {
  it("give the worked examples, and every function answers", async () => {
    const pane = await openPane();
    const answers = await Promise.all(WORKED_EXAMPLES.map(({ call }) => pane.call(...call).then(({ value }) => value)));
    expect(answers).toEqual(WORKED_EXAMPLES.map(({ value }) => [[value]]));
    const examples = FUNCTIONS.map(({ name, example, required, optional }) => {
      const given = argumentsIn(example);
      return pane.call(name, ...[...required, ...optional].map((_, index) => given[index] ?? null));
    });
    expect((await Promise.all(examples)).filter(({ ok }) => !ok)).toEqual([]);
    expect(pane.errors).toEqual([]);
  });

  it("send #N/A and #VALUE! with their messages, and a bad row alone", async () => {
    const pane = await openPane();
    const [absent, bad, column] = await Promise.all([
      pane.call("FUELADJ", "2099年1月", null, null),
      pane.call("FUELADJ", 2025, null, null),
      pane.call("ELECBILL", 30, [[250], ["x"]], 46_023, null, null),
    ]);
    // The runtime sends #N/A as 1 and #VALUE! as 7.
    expect(absent).toEqual({ ok: false, code: 1, value: expect.stringContaining("未収録") });
    expect(bad).toEqual({ ok: false, code: 7, value: expect.stringContaining("quotes") });
    expect([column.value[0], JSON.stringify(column.value[1])]).toEqual([
      [7466],
      expect.stringContaining("“x” is not a use"),
    ]);
  });

  it("pass #N/A on, and leave a blank row blank", async () => {
    const pane = await openPane();
    const absent = { type: "CustomFunctionError", code: "#N/A" };
    const [lone, column] = await Promise.all([
      pane.call("FUELADJ", [[absent]], null, null),
      pane.call("FUELADJ", [["2026-01"], [absent], [0]], null, null),
    ]);
    expect(lone).toMatchObject({ ok: false, code: 1 });
    expect(column.value).toMatchObject([[1.06], [{ code: "#N/A" }], [""]]);
  });
});

describe("a month set through Slack", () => {
  const priceOf = async (pane, month) => (await pane.call("FUELADJ", month, null, null)).value;
  const statusOf = async (pane) => (await pane.call("FUELADJ.STATUS", "2026-01", null, null)).value[0][0];

  it("reaches FUELADJ on refresh, which recalculates and shows Slack's data version", async () => {
    const pane = await openPane();
    expect(await priceOf(pane, "2030-01")).toMatch(/not on record/);
    await setMonth("2030-01");
    await pane.getByRole("button", { name: "Refresh" }).click();
    await expect.poll(() => pane.sent("Calculate")).not.toEqual([]);
    expect(await priceOf(pane, "2030-01")).toEqual([[1.25]]);
    const [version] = /Data version \S+/.exec((await workspace.ask("/fuel-adj", "status")).text)!;
    expect(await pane.locator("footer").textContent()).toContain(version);
  });

  it("reaches FUELADJ with no refresh, since a month that is not on record is asked for again", async () => {
    const pane = await openPane();
    expect(await priceOf(pane, "2030-04")).toMatch(/not on record/);
    await setMonth("2030-04");
    await expect.poll(() => priceOf(pane, "2030-04"), { timeout: 10_000 }).toEqual([[1.25]]);
  });

  it("is waited for, so that no cell comes from the older book", async () => {
    await setMonth("2030-02");
    const delay = (route) => setTimeout(() => route.continue(), 3500);
    const pane = await openPane({ before: (tab) => tab.route("**/rates.json", delay) });
    expect(await priceOf(pane, "2030-02")).toEqual([[1.25]]);
  });

  it("stays in the last copy when the server goes silent, and the cells and the pane say so", async () => {
    await setMonth("2030-03");
    const pane = await openPane();
    await pane.headline();
    await pane.route("**/rates.json", () => {});
    await pane.reload();
    expect(await priceOf(pane, "2030-03")).toEqual([[1.25]]);
    expect(await statusOf(pane)).toMatch(/^estimated: The rates may be old/);
    expect(await priceOf(pane, "2099-01")).toMatch(/^The rates may be old.*not on record/);
    expect(await pane.getByRole("alert").textContent()).toMatch(/Offline.*last loaded/);
  });

  it("arrives by itself once a failing server answers, and the workbook is recalculated", async () => {
    await setMonth("2030-05");
    const pane = await openPane({
      before: (tab) => tab.route("**/rates.json", (route) => route.fulfill({ status: 503 })),
    });
    expect(await statusOf(pane)).toMatch(/may be old/);
    await pane.unroute("**/rates.json");
    await expect.poll(() => pane.sent("Calculate"), { timeout: 30_000 }).not.toEqual([]);
    expect(await Promise.all([statusOf(pane), priceOf(pane, "2030-05")])).toEqual(["exact", [[1.25]]]);
  });

  it("gives way to the built-in book with no copy, still in the deployment's area", async () => {
    const tokyo = await startWorkspace("http", { NENCHO_AREA: "tokyo" });
    const pane = await openPane({
      url: tokyo.server.url,
      before: (tab) => tab.route("**/rates.json", (route) => route.fulfill({ body: "<html>" })),
    });
    expect(await priceOf(pane, "2014-07")).toEqual([[2.71]]);
    expect(await pane.getByRole("alert").textContent()).toMatch(/Offline.*built-in/);
    await tokyo.stop();
  });
});

it("prices and ranks a plan that was imported while Excel was open", async () => {
  const pane = await openPane();
  const bands = () => pane.call("ELECBILL.BANDS", "ACMEナイト", 30, [["夜間", "昼間"]], [[200, 100]], "2026-01", null);
  expect((await bands()).ok).toBe(false);
  writeFileSync(
    join(workspace.shell.home, "plans.yaml"),
    `- id: acme-night
  name: ACMEナイト
  area: kyushu
  from: 2025-04
  basic: { kind: per, per: 10A, rate: "300.00" }
  bands:
    - { id: night, name: 夜間, when: [{ days: all, hours: 22-8 }], rate: "15.00" }
    - { id: day, name: 昼間, rate: "25.00" }
  fuel: none
`,
  );
  expect(workspace.shell.run("import plans.yaml").status).toBe(0);
  // 900 + 200 × 15 + 100 × 25, and 300 × 3.98 for the surcharge.
  await expect.poll(async () => (await bands()).value, { timeout: 15_000 }).toEqual([[7594]]);
  const { value: rows } = await pane.call("ELECBILL.PLANS", 30, null, "2026-01", null, "night=200 day=100");
  expect(rows[1].slice(0, 2)).toEqual(["ACMEナイト", 7594]);
});
