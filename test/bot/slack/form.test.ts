import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { readButton } from "../../../bot/slack/buttons.js";
import { filledForm } from "../../../bot/slack/filled-form.js";
import { billForm } from "../../../bot/slack/form.js";
import { BLANK_FORM } from "../../../core/parse/fields/form.js";
import { book, NOW, reply } from "../../support/ask.js";
import { blockKitFaults, buttonsOf, textOf } from "../../support/block-kit.js";
import { startWorkspace } from "../../support/fake-slack.js";
import { bookWithPlans, madeUpPlan } from "./retailer.js";

const idsOf = (form) => form.blocks.map(({ block_id }) => block_id);
const blockOf = (form, id) => form.blocks.find(({ block_id }) => block_id === id);

/** The form as Slack hands it back: its initial values, with what the user entered over them. */
function entered(form, fields = {}) {
  const stateOf = ({ type, initial_value, initial_option, initial_options }, given) => {
    if (type === "static_select") return { selected_option: given ? { value: given } : initial_option };
    if (type === "plain_text_input") return { value: given ?? initial_value ?? null };
    return { selected_options: given?.map((value) => ({ value })) ?? initial_options ?? [] };
  };
  const values = form.blocks
    .filter(({ element }) => element)
    .map(({ block_id, element }) => [block_id, { [element.action_id]: stateOf(element, fields[block_id]) }]);
  return { ...form, id: "V1", hash: "h1", state: { values: Object.fromEntries(values) } };
}

describe("the list of plans", () => {
  const formFor = (book, form = {}) =>
    billForm({ book, area: "kyushu", now: NOW }, { language: "en" }, { ...BLANK_FORM, ...form });
  const valuesOf = ({ element }) =>
    (element.option_groups ?? [element]).flatMap(({ options }) => options.map(({ value }) => value));

  it.each([90, 100, 300])("holds all of a retailer's %i plans within Slack's limits", (count) => {
    const form = formFor(bookWithPlans(count));
    expect([
      blockKitFaults(form),
      valuesOf(blockOf(form, "plan")).filter((id) => id.startsWith("acme")).length,
    ]).toEqual([[], count]);
  });

  it("says how many do not fit, and keeps the chosen one", () => {
    const form = formFor(bookWithPlans(600), { plan: "acme-599" });
    const { hint, element } = blockOf(form, "plan");
    expect([blockKitFaults(form), hint.text, element.initial_option.value]).toEqual([
      [],
      expect.stringMatching(/1\d\d more plans/),
      "acme-599",
    ]);
    expect(Buffer.byteLength(JSON.stringify(form))).toBeLessThan(250_000);
  });

  it("offers more discounts than checkboxes can hold", () => {
    const discounts = [..."ABCDEFGHIJKL"].map((letter) => ({
      name: `割引${letter}`,
      kind: "monthly",
      yen: "10",
      optional: true,
    }));
    const form = formFor(bookWithPlans(1, { discounts }), { plan: "acme-000" });
    expect([blockKitFaults(form), valuesOf(blockOf(form, "discounts")).length]).toEqual([[], 12]);
  });
});

it("a filled form keeps a comparison, with the words that come twice", () => {
  const form = filledForm(
    reply("/bill 30A 250kWh 2026-01 vs 2025-12 250kWh"),
    readButton("bill|30A 250kWh 2026-01 kyushu vs 2025-12 250kWh en|contract"),
    {
      book,
      area: "kyushu",
      now: NOW,
    },
  );
  expect(form).toMatchObject({ contract: "", kwh: "250", month: "2026-01", options: "vs 2025-12 250kWh" });
});

describe("an open form", () => {
  let workspace;
  const request = { team: { id: "T1" }, user: { id: "USTAFF" } };
  const submit = (form, fields) =>
    workspace.send("interactive", { ...request, type: "view_submission", view: entered(form, fields) });

  async function viewAfter(method, act) {
    const count = (await workspace.callsTo(method, 0)).length;
    await act();
    return JSON.parse((await workspace.callsTo(method, count + 1)).at(-1).view);
  }
  const open = () => viewAfter("views.open", () => workspace.command("/bill", ""));
  const fillIn = async (text) => {
    const refusal = await workspace.ask("/bill", text);
    return viewAfter("views.open", () => workspace.click(refusal, "fill-0"));
  };
  function choose(form, id, value) {
    const actions = [{ type: "static_select", action_id: blockOf(form, id).element.action_id }];
    const payload = { ...request, type: "block_actions", actions, view: entered(form, { [id]: value }) };
    return viewAfter("views.update", () => workspace.send("interactive", payload));
  }

  beforeAll(async () => {
    workspace = await startWorkspace("http");
    const bands = [
      { id: "night", name: "夜間", when: [{ days: "all", hours: "22-8" }], rate: "10.00" },
      { id: "day", name: "昼間", rate: "30.00" },
    ];
    const discounts = [{ name: "ガス|セット割", kind: "monthly", yen: "100", optional: true }];
    const versions = [madeUpPlan(1, { to: "2025-06-30" }), madeUpPlan(1, { from: "2025-07-01", bands, discounts })];
    writeFileSync(join(workspace.shell.home, "plans.json"), JSON.stringify(versions));
    workspace.shell.run("import plans.json");
  });
  afterAll(() => workspace.stop());

  it("shows a field for each band of the chosen plan and its discounts, and prices them", async () => {
    const form = await choose(await open(), "plan", "acme-001");
    expect([idsOf(form), blockKitFaults(form)]).toEqual([
      ["paste", "area", "plan", "contract", "band:night", "band:day", "month", "discounts", "prices", "debit", "copy"],
      [],
    ]);
    const fields = { contract: "30", "band:night": "200", "band:day": "100", month: "2026-01" };
    expect(Object.keys((await submit(form, { ...fields, "band:day": "xyzzy" })).errors)).toEqual(["band:day"]);
    // 900 basic + 2,000 + 3,000 for energy + 1,194 of surcharge at 3.98, and 100 less with the discount.
    expect(textOf((await submit(form, fields)).view.blocks[0])).toBe("7,094 yen");
    expect(textOf((await submit(form, { ...fields, discounts: ["ガス|セット割"] })).view.blocks[0])).toBe("6,994 yen");
  });

  it("keeps a bar in a name through a button", async () => {
    const answer = await workspace.ask("/bill", "30A plan=acme-001 night=200 day=100 2026-01 ガス|セット割 en");
    expect((await workspace.press(answer, "share")).text).toMatch(/^6,994 yen/);
  });

  it("lists another area's plans when the area changes", async () => {
    const form = await choose(await choose(await open(), "plan", "acme-001"), "area", "tokyo");
    const { options, initial_option } = blockOf(form, "plan").element;
    expect([idsOf(form).includes("kwh"), initial_option, JSON.stringify(options)]).toEqual([
      true,
      options[0],
      expect.stringContaining("tepco-standard-s"),
    ]);
  });

  it("sends the hash of the view that it redraws", async () => {
    await choose(await open(), "area", "tokyo");
    expect((await workspace.callsTo("views.update")).at(-1)).toMatchObject({ view_id: "V1", hash: "h1" });
  });

  it("reads a field by its action id, and not what an element that it replaced had held", async () => {
    const view = entered(await open(), { contract: "30", kwh: "250", month: "2026-01" });
    const { values } = view.state;
    values.plan = { "plan:tokyo": { selected_option: { value: "acme-001" } }, ...values.plan };
    values["band:night"] = { "band:night": { value: "9" } };
    const answer = await workspace.send("interactive", { ...request, type: "view_submission", view });
    expect(textOf(answer.view.blocks[0])).toBe("7,466 yen");
  });

  it("is drawn again where the chosen plan is not of the chosen area", async () => {
    const fields = { area: "tokyo", plan: "acme-001", contract: "30", kwh: "250", month: "2026-01" };
    expect((await submit(await open(), fields)).response_action).toBe("update");
  });

  it("is drawn again, not priced, where the month's version has other bands", async () => {
    const form = await choose(await open(), "plan", "acme-001");
    const { response_action, view } = await submit(form, {
      contract: "30",
      "band:night": "1",
      "band:day": "2",
      month: "2025-06",
    });
    expect([response_action, textOf(view.blocks[0]), idsOf(view)]).toEqual([
      "update",
      expect.stringContaining("other fields"),
      expect.arrayContaining(["kwh"]),
    ]);
  });

  it("opens from a refusal with what was read, and never with a guessed contract", async () => {
    const refusal = await workspace.ask("/bill", "250kWh 2026-01 no-debit");
    expect(buttonsOf(refusal).map(({ action_id }) => action_id)).toEqual(["fill-0"]);
    const form = await fillIn("250kWh 2026-01 no-debit");
    expect([
      blockKitFaults(form),
      ...["contract", "kwh", "month"].map((id) => blockOf(form, id).element.initial_value),
    ]).toEqual([[], undefined, "250", "2026-01"]);
    expect(textOf((await submit(form, { contract: "30A" })).view.blocks[0])).toBe("7,521 yen");
  });

  it("unfolds the fields for the caller's own prices, and keeps what was entered", async () => {
    const folded = await open();
    const actions = [{ type: "button", action_id: "own-prices" }];
    const payload = {
      ...request,
      type: "block_actions",
      actions,
      view: entered(folded, { area: "tokyo", kwh: "300" }),
    };
    const form = await viewAfter("views.update", () => workspace.send("interactive", payload));
    expect([blockOf(folded, "basicCharge"), blockKitFaults(form)]).toEqual([undefined, []]);
    const prices = { month: "2026-01", basicCharge: "1,000円", energyCharge: "9000", slipPrice: "▲7.72" };
    expect(textOf((await submit(form, prices)).view.blocks[0])).toBe("8,878 yen");
    expect(Object.keys((await submit(form, { ...prices, energyCharge: "abc" })).errors)).toEqual(["energyCharge"]);
  });

  it("opens with those fields from the refusal of a plan that we lack", async () => {
    const refusal = await workspace.ask("/bill", "tokyo plan=nonesuch 8kW 600kWh 2026-12");
    const form = await viewAfter("views.open", () => workspace.click(refusal, "own-prices"));
    const { view } = await submit(form, { basicRate: "1200", energyRate: "26", slipPrice: "-4.65" });
    expect(textOf(view.blocks[0])).toBe("24,918 yen");
  });

  it.each(["2026-01 plans", "2025-04..2026-03", "2026-01 all", "2025-12-10..2026-01-09 exact"])(
    "keeps “%s” of a refused question",
    async (rest) => {
      const { view, errors } = await submit(await fillIn(`30A ${rest}`), { kwh: "300" });
      const typed = await workspace.ask("/bill", `30A 300kWh ${rest}`);
      expect(errors ?? textOf(view.blocks.slice(0, 2))).toBe(textOf(typed.blocks.slice(0, 2)));
    },
  );
});
