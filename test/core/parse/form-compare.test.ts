import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { formOf } from "../../../core/parse/fields/form-of.js";
import { REGULATED_PLAN } from "../../../core/parse/fields/form-plans.js";
import { BLANK_FORM, readForm } from "../../../core/parse/fields/form.js";
import { ask, reply } from "../../support/ask.js";
import { sheet } from "../../support/sheet.js";

const TOKYO = { ...BLANK_FORM, kind: "compare", area: "tokyo", contract: "30A", kwh: "250", month: "2026-12" };
const formFor = (line: string) => ({ ...BLANK_FORM, ...formOf(reply(line).question) });

/** The JSON of a command, and of what its form spells. A sentence's assumptions are among its notes. */
function typedAndThroughForm(line: string) {
  const { command, words, errors } = readForm(formFor(line), sheet);
  const lines = [line, `/${command === "bill" ? "bill" : "fuel-adj"} ${words}`];
  const [typed, throughForm] = lines.map((asked) => {
    const result = ask(`${asked} en`);
    // A form has the bands in the plan's own order.
    return { ...result, notes: [], bands: new Set(result.bands) };
  });
  return [
    { line, errors: {}, ...typed },
    { line, errors, ...throughForm },
  ];
}

function expectSameThroughForm(line: string) {
  const [typed, throughForm] = typedAndThroughForm(line);
  expect(throughForm).toEqual(typed);
}

describe("the comparison form", () => {
  it.each(["10", "10日", "毎月１０日", "10th"])(
    "gives both bills their dates from the reading day %s",
    (readingDay) => {
      const { request, other } = reply(`/bill ${readForm({ ...TOKYO, readingDay }, sheet).words}`).question;
      expect([request.period, other.period]).toEqual([
        { first: "2026-11-10", last: "2026-12-09" },
        { first: "2026-10-10", last: "2026-11-09" },
      ]);
    },
  );

  it.each([
    [{}, "vs 2026-11"],
    [{ otherContract: "40" }, "vs 2026-12 40A"],
    [{ otherPlan: "tepco-standard-s" }, "vs 2026-12 plan=tepco-standard-s"],
    [{ otherPlan: REGULATED_PLAN, otherMonth: "2026-01", otherKwh: "300" }, "vs 2026-01 regulated 300kWh"],
  ])("spells %j as %s", (fields, words) =>
    expect(readForm({ ...TOKYO, ...fields }, sheet).words).toBe(`30A 250kWh 2026-12 tokyo ${words}`),
  );

  it("takes its month from the days of use, where those were given on the bill's tab", () => {
    const { words } = readForm({ ...TOKYO, month: "", firstDay: "2026-01-10", lastDay: "2026-02-08" }, sheet);
    expect(words).toBe("30A 250kWh 2026-02 tokyo 2026-01-10..2026-02-08 vs 2026-01");
  });

  it("has each error at its field", () => {
    const wrong = { readingDay: "32", otherContract: "250kWh", otherPlan: "kyuden-smart-family" };
    expect(Object.keys(readForm({ ...TOKYO, ...wrong }, sheet).errors).sort()).toEqual(Object.keys(wrong).sort());
  });

  it.each([
    ["東京 30A 250kWh 2026年12月 前月比 検針日10日", { readingDay: "10", otherMonth: "2026-11", firstDay: "" }],
    [
      "tokyo 30A 250kWh 2026-01 vs 40A スタンダードS",
      { otherContract: "40A", otherPlan: "tepco-standard-s", otherMonth: "" },
    ],
    ["30A 250kWh 2026-01 スマートファミリープラン vs 従量電灯B", { otherPlan: REGULATED_PLAN }],
    ["30A 250kWh 2026-10-15..2026-11-16 vs 2026-10", { firstDay: "2026-10-15", readingDay: "" }],
    ["30A 250kWh 2026-11-10..2026-12-09 vs 2026-11", { firstDay: "2026-11-10", readingDay: "" }],
    [
      "30A 480kWh 2026-01 vs plan=kyuden-night-select-22 6kW night=300 holiday=60 weekday=120",
      { otherContract: "6kW", otherBands: { night: "300", holiday: "60", weekday: "120" } },
    ],
    ["30A 250kWh 2026-01 vs tokyo スタンダードS no-debit", { options: "vs tokyo plan=tepco-standard-s no-debit" }],
  ])("is filled from %s, and asks the same", (words, fields) => {
    expect(formFor(`/bill ${words}`)).toMatchObject({ options: "", ...fields });
    expectSameThroughForm(`/bill ${words}`);
  });
});

it("drops nothing between the box and a form, for any question in the phrasings", () => {
  const lines = readFileSync("test/core/parse/phrasings.tsv", "utf8").match(/^[^\t\n#]+(?=\t)/gm);
  const spelled = lines
    .map((line) => reply(line))
    .filter(({ words, question }) => words && question && formOf(question).kind);
  const commands = new Set(
    spelled.map(({ command, words }) => `/${command === "bill" ? "bill" : "fuel-adj"} ${words}`),
  );
  expect(commands.size).toBeGreaterThan(50);
  commands.forEach(expectSameThroughForm);
});
