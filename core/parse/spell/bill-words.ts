import type { BillOptions, BillRequest } from "../../bill/request.js";
import type { Month } from "../../domain/calendar/month.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import { GIVEN_PLAN } from "../../domain/given-prices.js";
import { OPTION_SLOTS } from "../slots/bill-options.js";
import type { Meanings } from "../slots/meanings.js";
import { inAnotherMonth, picked, spelled } from "../slots/table.js";
import { joined, planMeaning } from "./to-words.js";
type Options = BillOptions & Partial<Pick<BillRequest, "plan" | "namesRegulated" | "bands" | "seasons">>;

const SPELLED_AS_THEY_ARE = [...OPTION_SLOTS, "supply", "market"] as const;

function partsOfUse({ bands, seasons }: Options): Meanings["bands"] | undefined {
  if (!bands && !seasons) return undefined;
  const parts = [
    ...Object.entries(bands ?? {}).map(([name, kwh]) => ({ name, kwh })),
    ...(seasons ?? []).map(({ band, season, kwh }) => ({ name: band ? `${band}.${season}` : season, kwh })),
  ];
  return parts.length > 0 ? parts : undefined;
}

/** What the words for a bill's plan, bands and options would say. */
export function optionMeanings(options: Options): Partial<Meanings> {
  const { plan, debit, whatIf } = options;
  const meanings: Partial<Meanings> = picked(options, SPELLED_AS_THEY_ARE);
  if (whatIf) Object.assign(meanings, whatIf);
  meanings.firstDay = options.firstDay || undefined;
  meanings.regulated = plan !== undefined && isRegulated(plan) ? options.namesRegulated : undefined;
  meanings.namedPlans = plan === undefined || isRegulated(plan) || plan === GIVEN_PLAN ? undefined : planMeaning(plan);
  meanings.bands = partsOfUse(options);
  meanings.debit = debit ? undefined : false;
  return meanings;
}

export function optionWords(options: Options): string {
  return spelled(optionMeanings(options));
}

export function billWords(
  request: Omit<BillRequest, "kwh"> & { kwh?: number },
  months: string = request.month,
  areas: string = request.area,
  options: string = optionWords(request),
): string {
  const { contract, kwh } = request;
  return joined([contractWord(contract), kwh !== undefined && `${kwh}kWh`, months, areas, options]);
}

/** The words for the same bill in other months, without what belongs to its own, such as its dates. */
export function billWordsByMonth(request: BillRequest): (month: Month) => string {
  const moved = inAnotherMonth(request, request.month);
  moved.seasons &&= undefined;
  const options = optionWords(moved);
  return (month) => billWords(moved, month, moved.area, options);
}

/** For bills that differ in their month alone. */
export function seriesWords(requests: readonly [BillRequest, ...BillRequest[]]): string {
  const [request] = requests;
  return billWords(request, requests.length > 1 ? `${request.month}..${requests.at(-1)?.month}` : request.month);
}
