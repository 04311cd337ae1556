import type { BillRequest } from "../../bill/request.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
import { billWords } from "../../parse/spell/bill-words.js";
import type { Sum } from "../../report/bill-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Bar } from "../view.js";
import { totalText } from "./bill-lines.js";

/** A total as a bar. Where it is one bill that words can ask for, a click on it does. */
export function barOf(t: Catalogue, label: string, sum: Sum, request: BillRequest | undefined): Bar {
  const command = request && !request.metered ? `${t.commands.bill} ${billWords(request)}` : undefined;
  return {
    label,
    value: sum.total,
    ...sum.range,
    text: totalText(t, sum),
    estimated: isEstimated(sum),
    ahead: outlookOf(sum),
    command,
  };
}

/** The months of some bills, such as `2026-01 bill` or `2025-04 to 2026-03`. */
export function monthsText(t: Catalogue, requests: readonly BillRequest[]): string {
  const [first = "", last = ""] = [requests[0]?.month, requests.at(-1)?.month];
  return first === last ? t.billOf(first) : t.span(t.month(first), t.month(last));
}
