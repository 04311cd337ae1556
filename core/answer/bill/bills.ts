import type { Bill } from "../../bill/bill.js";
import type { BillRequest } from "../../bill/request.js";
import { cached } from "../../domain/cached.js";
import { outlookOf } from "../../domain/certainty/outlook.js";
import { divideHalfAway } from "../../domain/money/rounding.js";
import { Refusal } from "../../domain/refusal.js";
import { billWords, seriesWords } from "../../parse/spell/bill-words.js";
import { type BillEntry, billsIn, priceEach, sumOfBills } from "../../report/bill-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { figureText, inYen } from "../../text/estimates.js";
import { manyBillsText } from "../../text/many-bills.js";
import { outlookText } from "../../text/outlook.js";
import { wordDoubts } from "../../text/reasons.js";
import { type Answer, type AnswerContext, failedEntry, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import type { Bars } from "../view.js";
import { barOf, monthsText } from "./bars.js";
import { contractsText, optionsText, planText, totalText } from "./bill-lines.js";
import { billResult } from "./bill.js";
import type { BillsResult } from "./results.js";

type Requests = readonly [BillRequest, ...BillRequest[]];

function entryResults({ book, t }: AnswerContext, entries: readonly BillEntry[]): BillsResult["results"] {
  return entries.map(({ request, bill }) =>
    bill instanceof Refusal ? failedEntry(t, request, bill) : billResult({ book, t }, bill),
  );
}

function entryBars(t: Catalogue, entries: readonly BillEntry[], by: "month" | "area"): Bars {
  const title = by === "month" ? manyBillsText[t.language].byMonth : manyBillsText[t.language].byArea;
  const labelOf = ({ month, area }: BillRequest): string => (by === "month" ? t.month(month) : t.names.areas[area]);
  const markedLabel = (bill: Bill): string => {
    const ahead = by === "month" && outlookOf(bill);
    return ahead ? t.bracketed(labelOf(bill.request), outlookText[t.language].labels[ahead]) : labelOf(bill.request);
  };
  const facts = entries.map(({ request, bill }) => {
    if (bill instanceof Refusal) return { label: labelOf(request), value: t.names.notOnRecord };
    const detail = by === "area" ? planText(t, bill) : request.metered && `${t.whole(request.kwh)} kWh`;
    // The headline says once that a margin is not known, and the rows do not repeat it.
    const value = bill.range ? figureText(t, inYen(bill.total), bill) : totalText(t, bill);
    return { label: markedLabel(bill), value, detail };
  });
  const bars = billsIn(entries).map((bill) => barOf(t, markedLabel(bill), bill, bill.request));
  return { type: "bars", title, bars, digest: { type: "facts", title, facts } };
}

/** One customer's bills, a month or a period each, with their total. */
export function monthlyBillsAnswer(context: AnswerContext, requests: Requests): Answer<BillsResult> {
  const { book, t } = context;
  const text = manyBillsText[t.language];
  const [request] = requests;
  const entries = priceEach(book, requests, context.exact);
  const bills = billsIn(entries);
  const unpriced = entries.filter(({ bill }) => bill instanceof Refusal).map((entry) => entry.request.month);
  const hasTotal = unpriced.length === 0;
  const sum = sumOfBills(bills);
  const certainty = hasTotal ? sum : { ...sum, range: undefined };
  const average = {
    label: text.average,
    value: totalText(t, { ...sum, total: divideHalfAway(sum.total, bills.length) }),
  };
  const view = pricedView(context, request, certainty, {
    figure: hasTotal ? inYen(sum.total) : text.pricedOf(bills.length, entries.length),
    subject: joinedByDots([
      hasTotal && text.billCount(bills.length),
      t.names.areas[request.area],
      monthsText(t, requests),
      bills[0] && planText(t, bills[0], contractsText(t, requests)),
      !request.metered && text.eachMonth(t.whole(request.kwh)),
      optionsText(t, request),
    ]),
    blocks: [entryBars(t, entries, "month"), { type: "facts", facts: [average] }],
  });
  const gaps = hasTotal ? [] : [text.noTotal(unpriced)];
  view.cautions.unshift(...gaps);
  const base = priced(context, "bills", request, certainty, String);
  const total = hasTotal ? String(sum.total) : null;
  const result = { ...base, notes: [...base.notes, ...gaps], total, results: entryResults(context, entries) };
  return { result, view, words: request.metered ? undefined : seriesWords(requests) };
}

/** Each reason once, headed by its areas unless most of them share it. */
function reasonsByArea(t: Catalogue, bills: readonly Bill[]): string[] {
  const areasOf = new Map<string, string[]>();
  for (const { request, doubts } of bills)
    for (const reason of wordDoubts(t, doubts))
      cached(areasOf, reason, (): string[] => []).push(t.names.areas[request.area]);
  return [...areasOf].map(([reason, areas]) =>
    areas.length > bills.length / 2 ? reason : t.headed(t.list(areas), reason),
  );
}

/** `request` is the household as it was asked about, and `requests` the same in each area. */
export function areaBillsAnswer(context: AnswerContext, request: BillRequest, requests: Requests): Answer<BillsResult> {
  const { book, t } = context;
  const entries = priceEach(book, requests, context.exact);
  const bills = billsIn(entries);
  const totals = bills.map(({ total }) => total);
  const certainty = { doubts: sumOfBills(bills).doubts, remarks: [] };
  const view = pricedView(context, request, certainty, {
    figure: t.yen(t.span(t.whole(Math.min(...totals)), t.whole(Math.max(...totals)))),
    subject: joinedByDots([
      manyBillsText[t.language].bills,
      manyBillsText[t.language].areaCount(bills.length),
      request.namesRegulated && manyBillsText[t.language].regulatedPlans,
      t.billOf(request.month),
      `${t.whole(request.kwh)} kWh`,
      optionsText(t, request),
    ]),
    blocks: [entryBars(t, entries, "area")],
  });
  view.reasons = reasonsByArea(t, bills);
  const result = {
    ...priced(context, "bills", request, certainty, String),
    results: entryResults(context, entries),
  };
  return { result, view, words: billWords(request, request.month, "all") };
}
