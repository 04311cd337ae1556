import { type Area, hasMinimumChargePlan } from "../../domain/areas.js";
import type { Month } from "../../domain/calendar/month.js";
import { type Fuel, FUELS } from "../../domain/fuels.js";
import type { Millis } from "../../domain/money/millis.js";
import { isMetered } from "../../domain/supply.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { ownPriceInYen } from "../../fuel/what-if.js";
import type { NoticeFigures } from "../../report/price-check.js";
import { badWords, refusalIn } from "../problems.js";
import { setProblemText } from "../problems/set.js";
import { allowOnly, refuseTogether, type Words } from "../read/words.js";
import type { Slot } from "../slots/meanings.js";
import { WHAT_IF_SLOTS } from "../slots/prices.js";
import { PLAN_SLOTS } from "../slots/subject.js";
import { picked, SLOTS, slotsBut, slotsOf } from "../slots/table.js";
import { unitPriceQuery } from "./fuel-question.js";
import { areaOfWords } from "./plan-choice.js";
import { ASSUMING_SLOTS } from "./what-if-words.js";

/** A month's figures, as entered from a notice. */
export interface MonthEntry extends NoticeFigures {
  month: Month;
  prices?: Record<Fuel, string>;
  subsidy?: { low: Millis; high?: Millis };
  net?: Millis;
  /** The renewable surcharge, from this month's bill through the next April's. */
  surcharge?: Millis;
  /** Whose notice it is, where the words name no area. */
  queryIn: (defaultArea: Area) => UnitPriceQuery;
}

const FIGURE_SLOTS: readonly Slot[] = ["price", "net", "avg"];

function wholeYen({ meanings, typed }: Words, name: Fuel | "avg"): string {
  const price = meanings[name];
  if (!price) throw refusalIn(setProblemText, { code: "set-needs-price", name }, "help");
  if (price.unit !== "yen" || price.value.includes("."))
    throw refusalIn(setProblemText, { code: "set-needs-whole-yen", word: typed[name] ?? "" }, "help");
  return ownPriceInYen(name, price, undefined, () => 0).toFixed();
}

function queryOf(words: Words, month: Month, defaultArea: Area): UnitPriceQuery {
  const { area, supply, plan, firstDay } = unitPriceQuery(
    { ...words, meanings: picked(words.meanings, slotsBut(SLOTS, ...WHAT_IF_SLOTS, ...ASSUMING_SLOTS)) },
    areaOfWords(words, defaultArea),
    month,
  );
  if (!isMetered(supply)) throw badWords({ code: "misplaced", word: words.typed.supply ?? "" }, "help");
  if (supply === "block" && !plan && !hasMinimumChargePlan(area))
    throw refusalIn(setProblemText, { code: "set-has-no-block", area }, "help");
  return { area, month, supply, plan, firstDay };
}

export function monthEntry(words: Words): MonthEntry {
  const { month, subsidy, highSubsidy, surcharge, price, net, avg, modelBill } = words.meanings;
  const says = (slots: readonly Slot[]): boolean => slots.some((slot) => slot in words.meanings);
  // The import prices and the subsidy are the same for every supply and plan.
  allowOnly(words, says(FIGURE_SLOTS) ? slotsOf("set") : slotsBut(slotsOf("set"), "supply", "firstDay", ...PLAN_SLOTS));
  refuseTogether(words, "modelBill", words.meanings.supply === "low" ? ["namedPlans"] : ["supply", "namedPlans"]);
  if (!month) throw refusalIn(setProblemText, { code: "set-needs-month" }, "help");
  if (subsidy === undefined && highSubsidy !== undefined)
    throw refusalIn(setProblemText, { code: "set-needs-low-subsidy" }, "help");
  const needsPrices =
    says([...FUELS, "avg"]) ||
    !says(modelBill === undefined ? ["subsidy", "surcharge", "price", "net"] : ["price", "net"]);
  return {
    month,
    prices: needsPrices
      ? { crude: wholeYen(words, "crude"), lng: wholeYen(words, "lng"), coal: wholeYen(words, "coal") }
      : undefined,
    subsidy: subsidy === undefined ? undefined : { low: subsidy, high: highSubsidy ?? (subsidy === 0 ? 0 : undefined) },
    average: avg && Number(wholeYen(words, "avg")),
    price,
    net,
    surcharge,
    bill: modelBill,
    queryIn: (defaultArea) => queryOf(words, month, defaultArea),
  };
}
