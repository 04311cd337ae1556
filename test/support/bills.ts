import { withPlans } from "../../core/book/book.js";
import { checkedPlans } from "../../core/book/plan-file/read-plans.js";
import { book } from "./ask.js";

export const ACME = {
  id: "acme",
  name: "Acme",
  retailer: "Acme",
  area: "kyushu",
  from: "2025-01",
  basic: { kind: "per", per: "10A", rate: "300" },
  bands: [{ id: "all", rate: "20" }],
  fuel: "none",
  source: "made up for this test",
};

/** The built-in book and versions of a made-up plan: 300 yen for each 10 A and 20 a kWh, unless they say otherwise. */
export function bookWith(...versions: object[]) {
  return withPlans(book, checkedPlans(versions.map((version) => ({ ...ACME, ...version }))));
}

/** 30 A and 250 kWh on that plan in January 2026, unless `changes` say otherwise. */
export function request(changes: object = {}) {
  return {
    area: "kyushu",
    month: "2026-01",
    plan: "acme",
    contract: { unit: "A", size: 30 },
    kwh: 250,
    debit: true,
    ...changes,
  };
}
