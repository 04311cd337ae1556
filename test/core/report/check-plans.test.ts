import { describe, expect, it } from "vitest";
import { checkBill } from "../../../core/report/check.js";
import { bookWith, request } from "../../support/bills.js";

const flat = (id: string, retailer: string, rate: string) => ({ id, name: id, retailer, bands: [{ id: "all", rate }] });
const imported = bookWith(
  flat("rival-a", "Rival", "51.11"),
  flat("rival-b", "Rival", "61.11"),
  flat("own", "九州電力", "71.11"),
);
const builtIn = { ...imported, importedPlans: undefined };

/** 900 + 250 × the rate, and 995 of surcharge. */
const TOTALS = { "rival-b": 17172, own: 19672 };

const plansFitting = (book, plan: string, total: number) =>
  checkBill(book, request({ plan }), total).explanations.flatMap(({ changes, pricedSetup }) =>
    changes[0] === "plan" ? pricedSetup.plan.id : [],
  );

describe("the other plans that a check tries", () => {
  it("are the utility's, for a customer on a regulated plan", () => {
    expect(plansFitting(builtIn, "lighting-b", TOTALS.own)).toEqual(["own"]);
    expect(plansFitting(builtIn, "lighting-b", TOTALS["rival-b"])).toEqual([]);
  });

  it("are the current retailer's and the regulated ones, for any other customer", () => {
    expect(plansFitting(builtIn, "rival-a", TOTALS["rival-b"])).toEqual(["rival-b"]);
    expect(plansFitting(builtIn, "rival-a", 7466)).toEqual(["lighting-b"]);
    expect(plansFitting(builtIn, "rival-a", TOTALS.own)).toEqual([]);
  });

  it("include every imported plan", () => {
    expect(plansFitting(imported, "lighting-b", TOTALS["rival-b"])).toEqual(["rival-b"]);
  });
});
