import { lastPart } from "../../bill/bill-rates.js";
import { type Bill, priceBill } from "../../bill/bill.js";
import { isGivenLine } from "../../bill/given-plan.js";
import type { Line } from "../../bill/line.js";
import type { BillRequest } from "../../bill/request.js";
import { taxIn } from "../../bill/tax.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { unlessRefused } from "../../domain/refusal.js";
import { billWords, billWordsByMonth } from "../../parse/spell/bill-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf, inYen } from "../../text/estimates.js";
import { type Answer, type AnswerContext, factWithSlipTerm, priced } from "../answer.js";
import { neighbours } from "../neighbours.js";
import { certaintyOfPair, pricePairs, whatIfTable } from "../price/what-if-table.js";
import { capFacts } from "../price/working.js";
import { pricedView } from "../priced-view.js";
import type { Block } from "../view.js";
import { billSubject, lineBlocks } from "./bill-lines.js";
import { comparisons } from "./comparisons.js";
import type { BillResult } from "./results.js";

function lineResult(request: BillRequest, { id, group, name, amount, period }: Line): BillResult["lines"][number] {
  const line: BillResult["lines"][number] = { id, amount: toDecimalText(amount) };
  if (name) line.name = name;
  if (period) line.period = period;
  if (isGivenLine(request, { id, group })) line.given = true;
  return line;
}

export function billResult(context: AnswerContext, bill: Bill): BillResult {
  const { plan, kwh, bands, seasons, month } = bill.request;
  const result: BillResult = Object.assign(priced(context, "bill", bill.request, bill, String), {
    plan,
    kwh: String(kwh),
    total: String(bill.total),
    tax: String(taxIn(bill.total, month)),
    lines: bill.lines.map((line) => lineResult(bill.request, line)),
  });
  if (bands) result.bands = Object.entries(bands).map(([id, used]) => ({ id, kwh: String(used) }));
  if (seasons) result.seasons = seasons.map((one) => ({ ...one, kwh: String(one.kwh) }));
  return result;
}

function whatIfBlocks(t: Catalogue, bill: Bill, real: Bill | undefined): Block[] {
  const [price, realPrice] = [bill, real].map((side) => side && lastPart(side.rates).adjustments.sources[0]);
  const pairs = real && [
    {
      label: t.names.figures.total,
      whatIf: bill.total,
      real: real.total,
      ...certaintyOfPair(bill, real),
      whole: true,
    },
    ...(price && realPrice ? pricePairs(t, price, realPrice) : []),
  ];
  return [whatIfTable(t, bill.request.month, pairs), { type: "facts", facts: price ? capFacts(t, price) : [] }];
}

export function billAnswer(
  context: AnswerContext,
  request: BillRequest,
  bill = priceBill(context.book, request),
): Answer<BillResult> {
  const { book, t } = context;
  const result = billResult(context, bill);
  const blocks: Block[] = lineBlocks(t, bill);
  if (request.whatIf) {
    const real = unlessRefused(() => priceBill(book, { ...request, whatIf: undefined }));
    result.real = real ? billResult({ book, t }, real) : null;
    blocks.unshift(...whatIfBlocks(t, bill, real));
  }
  const tax = aboutIf(t, t.yen(t.whole(taxIn(bill.total, request.month))), isEstimated(bill));
  blocks.push({ type: "facts", facts: [factWithSlipTerm(t, (u) => u.names.tax, tax)], isBreakdown: true });
  const words = billWords(request);
  const view = pricedView(context, request, bill, {
    figure: inYen(bill.total),
    subject: billSubject(t, bill),
    blocks,
    followUps: [...neighbours(t, request.month, billWordsByMonth(request)), ...comparisons(t, bill, words)],
  });
  return { result, view, words };
}
