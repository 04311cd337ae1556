import type { BillOptions, BillRequest } from "../../bill/request.js";
import { contractWord, isRegulated } from "../../domain/contract.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { whatIfWords } from "../../fuel/what-if.js";
import { joined } from "./to-words.js";
export function optionWords({
  plan,
  bands = {},
  discounts = [],
  debit,
  uncapped,
  slipPrice,
  slipPriceMayBeFormula,
  slipBlockPrice,
  whatIf,
  period,
  days,
  move,
  powerFactor,
}: BillOptions & Partial<Pick<BillRequest, "plan" | "bands">>): string {
  return joined([
    plan !== undefined && !isRegulated(plan) && `plan=${plan}`,
    ...Object.entries(bands).map(([id, kwh]) => `${id}=${kwh}`),
    ...discounts,
    period && `${period.first}..${period.last}`,
    days && `days=${days.supplied}${days.of ? `/${days.of}` : ""}`,
    move && `move-${move}`,
    powerFactor !== undefined && `pf=${powerFactor}`,
    !debit && "no-debit",
    uncapped !== undefined && (uncapped ? "uncapped" : "capped"),
    slipPrice !== undefined && `${slipPriceMayBeFormula ? "price" : "fuel"}=${toDecimalText(slipPrice)}`,
    slipBlockPrice !== undefined && `fuel-block=${toDecimalText(slipBlockPrice)}`,
    whatIf && whatIfWords(whatIf).join(" "),
  ]);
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

/** The words after `vs`, other than month and kWh, that turn one bill into the other. */
export function otherBillWords(request: BillRequest, other: BillRequest): string {
  const spelled = (bill: BillRequest): string[] => [
    contractWord(bill.contract),
    bill.area,
    bill.debit ? "debit" : "",
    ...optionWords(bill).split(" "),
  ];
  const shared = spelled(request);
  // Words that do not carry over are spelled even where the two bills share them.
  const changesPlan = other.plan !== request.plan || other.area !== request.area;
  const isOwn = (word: string): boolean =>
    /^(fuel|price)/.test(word) ||
    (changesPlan && word.startsWith("plan=")) ||
    Object.hasOwn(other.bands ?? {}, word.split("=")[0] ?? "");
  const backToRegulated = isRegulated(other.plan) && !isRegulated(request.plan) && other.plan;
  return joined([backToRegulated, ...spelled(other).filter((word) => !shared.includes(word) || isOwn(word))]);
}
