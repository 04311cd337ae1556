import { builtInBook } from "../../core/book/built-in.js";
import { seriesOf, surchargeFor, tariffFor } from "../../core/book/lookup.js";
import { AREAS, hasMinimumChargePlan } from "../../core/domain/areas.js";
import { AMPERAGES, NO_CONTRACT, planFor } from "../../core/domain/contract.js";
import { unlessRefused } from "../../core/domain/refusal.js";
import { bill, fuelAdjustment } from "../../core/library.js";

const book = builtInBook();
const wordOf = ({ unit, size }) => (size ? size + unit : "");

/** A bill's rates as decimal text in yen, read off the book's rows. Undefined where the bill is not on record. */
function ratesOf(area, month, contract) {
  if (!unlessRefused(() => bill({ contract: wordOf(contract), kwh: 100, month, area }))) return undefined;
  const row = tariffFor(book, area, planFor(area, contract.unit), { month });
  const versions = seriesOf(book, "tariffs", `${area} ${row.plan}`);
  const blockKwh = Number(row.block_kwh);
  const limits = row.tiers.split(";").map((tier) => tier.split(":"));
  const net = (supply) => fuelAdjustment({ month, area, supply }).net;
  return {
    basic: row.basic_rate || "0",
    per: row.basic_per === "10A" ? 10 : 1,
    block: row.block_charge || "0",
    blockKwh,
    tiers: limits.map(([limit, rate], index) => ({
      width: (limit || Infinity) - (limits[index - 1]?.[0] ?? blockKwh),
      rate,
    })),
    fuel: net("low"),
    blockFuel: blockKwh ? net("block") : "0",
    // One that is not on record is taken as the last known.
    minimum: versions.findLast(({ from, min_monthly }) => min_monthly && from <= row.from)?.min_monthly ?? "0",
    discount: row.debit_discount || "0",
    surcharges: ["renewable", "solar"].flatMap((kind) => surchargeFor(book, kind, area, month)?.yen_per_kwh ?? []),
  };
}

/** Seeded lighting bills over every area, month and contract on record, each with its rates looked up. */
export function mixedBills(count: number) {
  const months = book.tables["fuel-prices"].map(({ month }) => month);
  const known = new Map();
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const bills = [];
  while (bills.length < count) {
    const [area, month] = [AREAS[below(AREAS.length)], months[below(months.length)]];
    const household = hasMinimumChargePlan(area)
      ? NO_CONTRACT
      : { unit: "A", size: AMPERAGES[below(AMPERAGES.length)] };
    const contract = below(5) === 0 ? { unit: "kVA", size: 6 + below(44) } : household;
    const key = `${area} ${month} ${contract.unit}`;
    if (!known.has(key)) known.set(key, ratesOf(area, month, contract));
    const rates = known.get(key);
    if (rates) bills.push({ area, month, size: contract.size, kwh: below(900), rates, word: wordOf(contract) });
  }
  return bills;
}
