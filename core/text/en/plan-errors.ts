import type { Area } from "../../domain/areas.js";
import type { Band } from "../../domain/plan.js";
import { basics } from "./basics.js";
import { names } from "./names.js";

const { quoted, whole } = basics;
const { areas } = names;

export const planErrors = {
  whichPlan: (word: string, plans: { id: string; name: string }[]): string =>
    `${quoted(word)} fits several plans. Say which: ${plans.map(({ id, name }) => `${name} (plan=${id})`).join(", ")}.`,
  planElsewhere: (word: string, area: Area, sold: Area[]): string =>
    `${quoted(word)} is on record for ${sold.map((one) => areas[one]).join(", ")}, not ${areas[area]}.`,
  noSuchBand: (word: string, plan: string, bands: Band[]): string =>
    `“${plan}” has no band ${quoted(word)}. ${
      bands.length > 1
        ? `It has ${bands.map(({ id, name }) => (name ? `${id} (${name})` : id)).join(", ")}.`
        : "Name the plan that has it, or give the whole use, such as 250kWh."
    }`,
  bandsDisagree: (sum: number, kwh: number): string =>
    `The bands add up to ${whole(sum)} kWh, which does not agree with ${whole(kwh)} kWh.`,
};
