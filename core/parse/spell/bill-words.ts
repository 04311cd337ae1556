import type { BillOptions, BillRequest } from "../../bill/request.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { merged } from "../../domain/merged.js";
import { OPTION_SLOTS } from "../slots/bill-options.js";
import type { Meanings } from "../slots/meanings.js";
import { picked, spelled } from "../slots/table.js";
import { joined, planMeaning } from "./to-words.js";
type Options = BillOptions & Partial<Pick<BillRequest, "plan" | "namesRegulated" | "bands" | "seasons">>;

/** What the words for a bill's plan, bands and options would say. */
export function optionMeanings(options: Options): Partial<Meanings> {
  const { plan, bands = {}, seasons = [], debit, whatIf } = options;
  const parts = [
    ...Object.entries(bands).map(([name, kwh]) => ({ name, kwh })),
    ...seasons.map(({ band, season, kwh }) => ({ name: band ? `${band}.${season}` : season, kwh })),
  ];
  return merged<Partial<Meanings>, Partial<Meanings>>(picked(options, OPTION_SLOTS), {
    firstDay: options.firstDay || undefined,
    ...picked(options, ["supply", "market"]),
    ...whatIf,
    regulated: plan !== undefined && isRegulated(plan) ? options.namesRegulated : undefined,
    namedPlans: plan === undefined || isRegulated(plan) || plan === GIVEN_PLAN ? undefined : planMeaning(plan),
    bands: parts.length > 0 ? parts : undefined,
    debit: debit ? undefined : false,
  });
}

export function optionWords(options: Options): string {
  return spelled(optionMeanings(options));
}

export function billWords(
  request: Omit<BillRequest, "kwh"> & { kwh?: number },
  months: string = request.month,
  areas: string = request.area,
): string {
  const { contract, kwh } = request;
  return joined([contractWord(contract), kwh !== undefined && `${kwh}kWh`, months, areas, optionWords(request)]);
}

/** For bills that differ in their month alone. */
export function seriesWords(requests: readonly [BillRequest, ...BillRequest[]]): string {
  const [request] = requests;
  return billWords(request, requests.length > 1 ? `${request.month}..${requests.at(-1)?.month}` : request.month);
}
