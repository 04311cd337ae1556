import { priceBill } from "../bill/bill.js";
import type { Month } from "../domain/calendar/month.js";
import { isEstimated } from "../domain/certainty/certainty.js";
import { contractWord, modelHousehold, planFor } from "../domain/contract.js";
import { unlessRefused } from "../domain/refusal.js";
import type { WorkbookSource } from "./source.js";

/** The example's area is spelled `e.g. Kyushu`. That marks its row, which is a user's own once the area is replaced. */
export function exampleArea({ w, area }: WorkbookSource): string {
  return w.workbook.example.mark + w.names.areas[area];
}

/** The model household's inputs, in the newest month that gives it an exact bill. */
export function exampleInputs(source: WorkbookSource): (string | number | undefined)[] {
  const { book, area, months, w } = source;
  const { contract, kwh } = modelHousehold(area);
  const plan = planFor(area, contract.unit) ?? "";
  const isExactIn = (month: Month): boolean => {
    const bill = unlessRefused(() => priceBill(book, { area, month, plan, contract, kwh, debit: true }));
    return bill !== undefined && !isEstimated(bill);
  };
  const month = months.findLast(isExactIn) ?? months.at(-1);
  return [exampleArea(source), month, contractWord(contract) || undefined, kwh, w.workbook.yesNo[0]];
}
