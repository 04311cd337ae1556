import { describe, expect, it } from "vitest";
import { BLANK_FORM, readForm } from "../../../core/parse/fields/form.js";
import { formOf } from "../../../core/parse/fields/form-of.js";
import { planFields } from "../../../core/parse/fields/form-plans.js";
import { formulaFor } from "../../../core/sheet/formula.js";
import { ask, reply } from "../../support/ask.js";
import { evaluate, sheet } from "../../support/sheet.js";

const QUESTIONS = [
  ["/bill 30A 250kWh 2026-01 no-debit", 7521],
  ["/bill 30A 250kWh 2026-10-15..2026-11-13", 7907],
  ["/bill 260kWh shikoku 2017-05 vs 2017-04", 169],
  ["/bill 30A 250kWh 2026-01 vs 40A no-debit", -371],
  ["/bill 30A 250kWh 2026-01 7466yen", "matches"],
  ["/bill 30A 2026-01 7466yen", 250],
  ["/fuel-adj 2026-01 avg=45000 uncapped", 2.39],
  ["/fuel-adj 2026-01 all", 7466],
  ["/fuel-adj 2025-12..2026-01", 1.02],
  ["/fuel-adj 2026-01 notice", 106.39],
  ["/fuel-adj 2026-01 lamp 150W x3", 247.92],
  ["/fuel-adj 2026-01 night-a", 106.39],
];

const ONLY_IN_FORMS = [
  "/bill 30A 250kWh 2026-01 exact",
  "/bill 40A 400kWh 2026-01 スタンダードS",
  "/bill plan=kyuden-night-select-22 6kW 2026-01 night=300 holiday=60 weekday=120",
  "/bill plan=kyuden-night-select-22 6kW 2026-01 0kWh",
  "/bill はぴeタイムR 6kW 2026-01 night=300 day=60 living=120 電化割引 vs 2025-12 night=200 day=50 living=100",
  "/bill 30A 250kWh 2026-01 スマートファミリープラン vs lighting-b",
  "/bill 30A 250kWh 2023-12-08..2024-01-05 move-in",
  "/bill 30A 250kWh 2025-04..2026-03",
  "/bill 30A 250kWh 2026-11 reading-day=10 plans",
  "/bill 30A 250kWh 2026-10-15..2026-11-16 plans",
  "/bill 30A 250kWh 2026-11 reading-day=31",
  "/bill 30A 250kWh 2027-01..2027-12 outlook",
  "/bill 30A 250kWh 2027-03 outlook vs 2026-12",
  "/fuel-adj 2026-12..2027-04 tokyo outlook uncapped",
  "/bill 30A 250kWh 2026-01 all",
  "/bill 30A 250kWh 2025-04..2026-03 plans",
  "/bill 5kW 250kWh 2023-01 power plans",
  "/bill plan=kyuden-night-select-22 6kW 2026-01 night=300 holiday=60 weekday=120 plans",
  "/bill 346kWh 2019-09 tokyo 10540yen",
  "/fuel-adj 2026-01 vs 2025-01 tokyo",
  "/fuel-adj 2026-01 250kWh",
  "/fuel-adj 2026-09 high first-day",
];

describe("a form", () => {
  const read = (fields) => readForm({ ...BLANK_FORM, month: "2026-01", ...fields }, sheet);

  it.each(["/bill 30A 250kWh 2026-01 exact", "/fuel-adj 2026-01 notice exact", "/fuel-adj 2025-12..2026-01 exact"])(
    "keeps the word exact of %s",
    (line) => expect(read(formOf(reply(line).question)).words).toMatch(/ exact\b/),
  );

  it.each([
    [{ kind: "bill", month: "6月", contract: "30A", kwh: "250" }, "30A 250kWh 2027-06 kyushu outlook"],
    [{ kind: "bill", month: "4月～9月", contract: "30A", kwh: "250" }, "30A 250kWh 2027-04..2027-09 kyushu outlook"],
    [{ kind: "trend", month: "" }, "2026-05..2027-04 kyushu outlook"],
    [{ kind: "notice" }, "2026-01 kyushu notice"],
  ])("with the outlook ticked, spells %j as %s", (fields, words) =>
    expect(read({ ...fields, outlook: true }).words).toBe(words),
  );

  it("shows a plan's bands and optional discounts", () => {
    const { bands, discounts } = planFields({ ...BLANK_FORM, area: "kansai", plan: "kepco-hapie-r" }, sheet);
    expect([bands.map(({ id }) => id), discounts]).toEqual([["night", "day", "living"], ["電化割引"]]);
  });

  it("has a band's error at its band, and a plan's wrong contract at the contract", () => {
    const { errors } = read({ plan: "kyuden-night-select-22", contract: "30A", bands: { night: "1", holiday: "x" } });
    expect(Object.keys(errors).sort()).toEqual(["band:holiday", "band:weekday", "contract"]);
  });

  it("refuses a plan of another area, and a contract that names another plan", () => {
    const fields = { contract: "30A", kwh: "250" };
    expect(Object.keys(read({ ...fields, plan: "tepco-standard-s" }).errors)).toEqual(["plan"]);
    expect(Object.keys(read({ ...fields, plan: "kyuden-smart-family", contract: "従量電灯B 30A" }).errors)).toEqual([
      "contract",
    ]);
  });
});

describe("a question", () => {
  it.each([...QUESTIONS.map(([line]) => line), ...ONLY_IN_FORMS])("%s is the same through a form", (line) => {
    const { command, words, errors } = readForm({ ...BLANK_FORM, ...formOf(reply(line).question) }, sheet);
    expect(errors).toEqual({});
    expect(ask(`/${command === "bill" ? "bill" : "fuel-adj"} ${words} en`)).toEqual(ask(`${line} en`));
  });

  it.each(QUESTIONS)("%s gives %s as a formula", (line, figure) => {
    expect(evaluate(formulaFor(reply(line).question)).flat()).toContain(figure);
  });

  it("has each error at its field", () => {
    const form = {
      ...BLANK_FORM,
      area: "kansai",
      contract: "30A",
      kwh: "250 no-debit",
      month: "2026-13",
      firstDay: "2026-10-15",
      options: "xyzzy",
    };
    expect(Object.keys(readForm(form, sheet).errors).sort()).toEqual([
      "contract",
      "kwh",
      "lastDay",
      "month",
      "options",
    ]);
  });
});
