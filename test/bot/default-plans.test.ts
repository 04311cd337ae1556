import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { blockKitFaults, buttonsOf, textOf } from "../support/block-kit.js";
import { terminal } from "../support/cli.js";
import { releasedButton, startWorkspace } from "../support/fake-slack.js";
import { daysFrom, hourly } from "../support/meter-files.js";
import { madeUpPlan } from "./slack/retailer.js";

// 3 × 300 + 250 × 25 + 995 yen of surcharge. Kyushu's regulated bill is the published 7,466.
const OWN = "8,145";

let settings, workspace;
beforeAll(async () => {
  const admin = terminal({ NENCHO_PLANS: "acme-001" });
  writeFileSync(join(admin.home, "plans.json"), JSON.stringify([madeUpPlan(1, { name: "ACME B" })]));
  expect(admin.run("import plans.json").status).toBe(0);
  settings = { NENCHO_DATA: admin.data, NENCHO_PLANS: "acme-001" };
  workspace = await startWorkspace("http", settings);
});
afterAll(() => workspace.stop());

it.each(["serve", "bill 30A 250kWh 2026-01", "batch"])("an unknown id stops nencho %s", (words) => {
  const { status, stderr } = terminal({ ...settings, NENCHO_PLANS: "acme-001, acme-x", PORT: "0" }).run(words, "");
  expect([status === 0, stderr]).toEqual([false, expect.stringMatching(/NENCHO_PLANS has "acme-x".*are acme-001/)]);
});

it("is the default in the terminal, for a meter file, and in /rates.json", async () => {
  const { json, home } = terminal(settings);
  writeFileSync(
    join(home, "use.csv"),
    hourly(daysFrom("2025-12-10", 31), (day, hour) => (day < "2026-01-04" && hour < 10 ? 1 : 0)),
  );
  const totals = ["bill 30A 250kWh 2026-01", "meter use.csv 30A", "meter use.csv 30A regulated"].map(
    (words) => json(words).total,
  );
  expect(totals).toEqual(["8145", "8145", "7466"]);
  const served = await (await fetch(`${workspace.server.url}rates.json`)).json();
  expect([served.defaultPlans, served.version]).toEqual([["acme-001"], json("fuel-adj status").version]);
});

it("names the plan in every button", async () => {
  const own = await workspace.ask("/bill", "30A 250kWh 2026-01");
  const regulated = await workspace.ask("/bill", "30A 250kWh 2026-01 従量電灯B");
  expect(textOf(own)).toMatch(new RegExp(`^${OWN}.*ACME B`, "s"));
  expect(buttonsOf(own).filter(({ value }) => !value.includes("plan=acme-001"))).toEqual([]);
  expect(buttonsOf(regulated).filter(({ value }) => !value.includes("regulated"))).toEqual([]);
  expect((await workspace.press(regulated, "share")).text).toContain("7,466");
});

it("keeps a released button, which names no plan, on the regulated plan", async () => {
  const answer = await workspace.press(releasedButton("next", "bill|30A 250kWh 2026-01 kyushu en"), "next");
  expect(answer.text).toContain("7,466");
});

it("offers both in the form, the default first", async () => {
  await workspace.ask("/bill", "");
  const form = JSON.parse((await workspace.callsTo("views.open"))[0].view);
  const { element } = form.blocks.find(({ block_id }) => block_id === "plan");
  const answerWith = async (selected_option) => {
    const typed = Object.entries({ contract: "30A", kwh: "250", month: "2026-01" }).map(([id, value]) => [
      id,
      { [id]: { value } },
    ]);
    const values = {
      ...Object.fromEntries(typed),
      plan: { [element.action_id]: { selected_option } },
      debit: { debit: { selected_options: [{ value: "debit" }] } },
    };
    const submission = {
      type: "view_submission",
      team: { id: "T1" },
      user: { id: "USTAFF" },
      view: { ...form, state: { values } },
    };
    return textOf((await workspace.send("interactive", submission)).view.blocks[0]);
  };
  expect([
    blockKitFaults(form),
    await answerWith(element.initial_option),
    await answerWith(element.options[1]),
  ]).toEqual([[], `${OWN} yen`, "7,466 yen"]);
});

it("still saves a change that was previewed", async () => {
  const preview = await workspace.ask("/fuel-adj", "set 2027-05 surcharge=4.20", "UADMIN");
  expect((await workspace.press(preview, "confirm", { user: "UADMIN" })).text).toMatch(/^Saved/);
});
