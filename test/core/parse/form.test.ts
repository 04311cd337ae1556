import { describe, expect, it } from "vitest";
import { BLANK_FORM, readForm } from "../../../core/parse/form.js";
import { formOf } from "../../../core/parse/form-of.js";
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

describe("a question", () => {
  it.each(QUESTIONS)("%s is the same through a form", (line) => {
    const { command, words, errors } = readForm({ ...BLANK_FORM, ...formOf(reply(line).question) }, sheet);
    expect(errors).toEqual({});
    expect(ask(`/${command === "bill" ? "bill" : "fuel-adj"} ${words}`)).toEqual(ask(line));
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
      options: "what",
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
