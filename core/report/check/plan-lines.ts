import { optionalNames } from "../../bill/fit.js";
import type { BillRequest } from "../../bill/request.js";
import type { RateBook } from "../../book/book.js";
import { planStartedBy } from "../../book/plans.js";
import { extrasOf } from "../../domain/plan.js";
import type { PrintedLine, Slip, UnknownLine } from "./slip.js";

function folded(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s・]/g, "");
}

/** Slips print an amount under the plan's name for it, often with 額 or the like added: 容量拠出金反映額. */
const SUFFIX = /^(?:反映|相当|適用)?(?:額|金額|分)?$/;

function isNamedBy(label: string, name: string): boolean {
  const [shorter = "", longer = ""] = [folded(label), folded(name)].sort((a, b) => a.length - b.length);
  return longer.startsWith(shorter) && SUFFIX.test(longer.slice(shorter.length));
}

/**
 * Turns the unknown lines that are the plan's own discounts and fees into lines to check, and applies the optional
 * ones among them, since the slip shows that the customer has them.
 */
export function withPlanLines(book: RateBook, request: BillRequest, slip: Slip): { request: BillRequest; slip: Slip } {
  const plan = planStartedBy(book, request.area, request.plan, { month: request.month, day: request.period?.last });
  if (!plan) return { request, slip };
  const [lines, unknown]: [PrintedLine[], UnknownLine[]] = [[...(slip.lines ?? [])], []];
  for (const line of slip.unknown ?? []) {
    const extra = extrasOf(plan).find(({ name }) => line.label && isNamedBy(line.label, name));
    if (!extra) unknown.push(line);
    else if (plan.fees?.includes(extra)) lines.push({ ...line, id: "fee", name: extra.name });
    else lines.push({ ...line, id: "discount", name: extra.name, amount: 0 - Math.abs(line.amount) });
  }
  const shown = optionalNames(plan).filter((name) => lines.some((line) => line.name === name && line.amount !== 0));
  const discounts = shown.length > 0 ? [...new Set([...(request.discounts ?? []), ...shown])] : request.discounts;
  return { request: { ...request, discounts }, slip: { ...slip, lines, unknown } };
}
