import { type Bill, priceBill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { planInForce, versionsOf } from "../../book/plans.js";
import { monthOf } from "../../domain/calendar/day.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import { takesContract } from "../../domain/contract.js";
import { type Plan, type PlanVersion, unitsOf } from "../../domain/plan.js";
import { attempt, Refusal, unlessRefused } from "../../domain/refusal.js";

const SAMPLE_SIZES = { none: 0, A: 40, kVA: 8, kW: 8 };
const SAMPLE_KWH = 300;
const HIGH_VOLTAGE_SAMPLE = { high: { size: 120, kwh: 25_000 }, "extra-high": { size: 2_000, kwh: 500_000 } };

export interface SampleBill {
  request: BillRequest;
  bill: Bill | Refusal;
  /** The same bill before the import, where it could be priced. */
  before?: Bill;
}

function usageOn(plan: Plan): Pick<BillRequest, "contract" | "kwh" | "bands"> {
  const [unit = "none"] = unitsOf(plan).filter((each, _, all) => each !== "none" || all.length === 1);
  const { size, kwh } =
    plan.supply === "low" ? { size: SAMPLE_SIZES[unit], kwh: SAMPLE_KWH } : HIGH_VOLTAGE_SAMPLE[plan.supply];
  const contract = {
    unit,
    size: takesContract(plan.contracts, { unit, size }) ? size : (plan.contracts[unit]?.listed[0] ?? size),
  };
  const share = Math.floor(kwh / plan.bands.length);
  const bands = plan.bands.map(({ id }, index): [string, number] => [
    id,
    index > 0 ? share : kwh - share * (plan.bands.length - 1),
  ]);
  return { contract, kwh, ...(bands.length > 1 && { bands: Object.fromEntries(bands) }) };
}

/** A bill on this very version: this month's, or else one of the version's first. */
export function sampleBill(
  book: RateBook,
  amended: RateBook,
  version: PlanVersion,
  thisMonth?: Month,
): SampleBill | undefined {
  const { id, area, from } = version;
  const plan = versionsOf(amended, area, id).find((each) => monthOf(each.from) === monthOf(from));
  if (!plan) return undefined;
  const months = [
    ...(thisMonth ? [thisMonth, addMonths(thisMonth, -1)] : []),
    ...[2, 1, 0].map((later) => addMonths(monthOf(from), later)),
  ];
  const samples = months
    .filter((month) => planInForce(amended, area, id, { month }) === plan)
    .map((month) => {
      const request = { area, month, plan: id, debit: false, ...usageOn(plan) };
      return { request, bill: attempt(() => priceBill(amended, request)) };
    });
  const sample = samples.find(({ bill }) => !(bill instanceof Refusal)) ?? samples.at(-1);
  return sample && { ...sample, before: unlessRefused(() => priceBill(book, sample.request)) };
}
