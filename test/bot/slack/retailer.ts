import { withPlans } from "../../../core/book/book.js";
import { checkedPlans } from "../../../core/book/plan-file/read-plans.js";
import { book } from "../../support/ask.js";

/** A made-up plan whose name would be markup, a mention and a button's separator if it were not kept as text. */
export function madeUpPlan(number: number, fields = {}) {
  return {
    id: `acme-${String(number).padStart(3, "0")}`,
    name: `<!channel> *特割* | ${"とても長い名前".repeat(7)}${number}`,
    retailer: "ACMEでんき",
    area: "kyushu",
    from: "2025-04-01",
    basic: { kind: "per", per: "10A", rate: "300.00" },
    bands: [{ id: "all", rate: "25.00" }],
    fuel: "none",
    source: "made up",
    ...fields,
  };
}

export function bookWithPlans(count: number, fields = {}) {
  return withPlans(book, checkedPlans(Array.from({ length: count }, (_, number) => madeUpPlan(number, fields))));
}
