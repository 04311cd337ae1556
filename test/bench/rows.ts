import { AREAS, hasMinimumChargePlan } from "../../core/domain/areas.js";
import { prepareBill } from "../../core/bill/prepared.js";
import { builtInBook } from "../../core/book/built-in.js";
import { AMPERAGES } from "../../core/domain/contract.js";
import { unlessRefused } from "../../core/domain/refusal.js";

/** Seeded lighting bills over every area, month and contract on record, each with its rates looked up. */
export function mixedBills(count: number) {
  const book = builtInBook();
  const months = book.tables["fuel-prices"].map(({ month }) => month);
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const bills = [];
  while (bills.length < count) {
    const [area, month] = [AREAS[below(AREAS.length)], months[below(months.length)]];
    const household = hasMinimumChargePlan(area)
      ? { unit: "none", size: 0 }
      : { unit: "A", size: AMPERAGES[below(AMPERAGES.length)] };
    const contract = below(5) === 0 ? { unit: "kVA", size: 6 + below(44) } : household;
    const billRates = unlessRefused(() => prepareBill(book, { area, month, contract, debit: true }).rates);
    if (billRates)
      bills.push({
        area,
        month,
        contract,
        kwh: below(900),
        billRates,
        word: contract.size ? contract.size + contract.unit : "",
      });
  }
  return bills;
}
