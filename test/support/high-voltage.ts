import { withPlans } from "../../core/book/book.js";
import { checkedPlans } from "../../core/book/plan-file/read-plans.js";
import { book } from "./ask.js";

/** A high-voltage plan of our own making. */
export const WORKS = {
  id: "works",
  name: "工場",
  area: "kyushu",
  from: "2025-04",
  supply: "high",
  basic: { kind: "per", per: "kW", rate: "2000" },
  power_factor: "per-point",
  seasons: { summer: [7, 8, 9], other: [1, 2, 3, 4, 5, 6, 10, 11, 12] },
  bands: [
    { id: "night", when: [{ days: "all", hours: "22-8" }], rate: "14" },
    { id: "day", rates: { summer: "20", other: "18" } },
  ],
  fuel: "area",
};

export const bookWithPlans = (plans) => withPlans(book, checkedPlans(plans));
