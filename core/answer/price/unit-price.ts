import { windowOf } from "../../domain/calendar/day.js";
import { addMonths } from "../../domain/calendar/month.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { termOf, type Adjustment } from "../../fuel/adjustment.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { Term } from "../../fuel/term.js";
import { unitPrice, type UnitPrice } from "../../fuel/unit-price.js";
import { whatIfWords } from "../../fuel/what-if.js";
import { unitPriceWords } from "../../parse/price-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import {
  dotted,
  followUp,
  marked,
  priced,
  pricedView,
  rangeText,
  termed,
  type Answer,
  type Answering,
} from "../answer.js";
import type { Block, Fact, FollowUp } from "../view.js";
import type { UnitPriceResult } from "./results.js";
import { pricePairs, whatIfTable } from "./what-if-table.js";
import { capFacts, termText, unitPriceText, working } from "./working.js";

function termJson(part: Term | Refusal, sign: 1 | -1 = 1): string | null {
  return part instanceof Refusal ? null : toDecimalText(sign * part.amount);
}

export function unitPriceResult(answering: Answering, price: UnitPrice): UnitPriceResult {
  const { query, derivation, net } = price;
  const cap = derivation?.formula.cap;
  const netRange = net instanceof Refusal ? undefined : net.range;
  return {
    ...priced(answering, "unit-price", query, price, toDecimalText),
    supply: query.supply,
    uncapped: cap === undefined,
    ...(query.plan && { plan: query.plan }),
    window: windowOf(query.month),
    averageFuelPrice: derivation ? String(derivation.average.yen) : null,
    cap: cap === undefined ? null : String(cap),
    unitPrice: toDecimalText(price.fuel),
    island: termJson(termOf(price, "island")),
    subsidy: termJson(termOf(price, "subsidy"), -1),
    net: termJson(net),
    ...(netRange && { netRange: { low: toDecimalText(netRange.low), high: toDecimalText(netRange.high) } }),
  };
}

export function supplyText(t: Catalogue, { query: { supply, uncapped, whatIf }, plan }: Adjustment): string {
  return dotted([
    plan && (plan.row ? t.names.plans[plan.row.plan] : plan.name),
    t.names.supplies[supply],
    uncapped && t.names.noCap,
    whatIf && whatIfWords(whatIf).join(" "),
  ]);
}

export function netFacts(t: Catalogue, price: Adjustment): Fact[] {
  const { net, per } = price;
  if (net instanceof Refusal) return [];
  const parts = (["island", "subsidy"] as const).flatMap((id) => {
    const part = termOf(price, id);
    return part instanceof Refusal ? [] : termed(t, (u) => u.names.figures[id], termText(t, part));
  });
  const range = net.range && rangeText(t, net.range, t.signed);
  return [...parts, termed(t, (u) => u.names.figures.net, t.withUnit(termText(t, net), t.per[per]), range)];
}

/** The month before and the month after, for any question that `wordsFor` can spell. */
export function neighbours(t: Catalogue, month: string, wordsFor: (month: string) => string): FollowUp[] {
  return [followUp(t, "previous", wordsFor(addMonths(month, -1))), followUp(t, "next", wordsFor(addMonths(month, 1)))];
}

function changeFacts({ book, t }: Answering, price: UnitPrice): Fact[] {
  const month = addMonths(price.query.month, -1);
  const previous = unlessRefused(() => unitPrice(book, { ...price.query, month }));
  if (!previous) return [];
  const value = marked(t.signed(price.fuel - previous.fuel), isEstimated(price) || isEstimated(previous));
  return [
    {
      label: t.answers.changeOn(month),
      value,
      detail: t.answers.was(marked(t.signed(previous.fuel), isEstimated(previous))),
    },
  ];
}

export function unitPriceAnswer(answering: Answering, query: UnitPriceQuery): Answer<UnitPriceResult> {
  const { book, t } = answering;
  const { area, month, whatIf } = query;
  const price = unitPrice(book, query);
  const result = unitPriceResult(answering, price);
  const facts = whatIf
    ? [...netFacts(t, price), ...capFacts(t, price)]
    : [...changeFacts(answering, price), ...netFacts(t, price)];
  const blocks: Block[] = facts.length > 0 ? [{ type: "facts", facts }] : [];
  if (whatIf) {
    const real = unlessRefused(() => unitPrice(book, { ...query, whatIf: undefined }));
    result.real = real ? unitPriceResult({ book, t }, real) : null;
    blocks.unshift(whatIfTable(t, month, real && pricePairs(t, price, real)));
  }
  const view = pricedView(answering, query, price, t.signed, {
    figure: unitPriceText(t, price),
    subject: dotted([t.answers.fuelAdjustment, t.names.areas[area], t.billOf(month), supplyText(t, price)]),
    blocks: [...blocks, ...working(t, price)],
    followUps: [
      ...neighbours(t, month, (other) => unitPriceWords(query, other)),
      followUp(t, "vs-month", unitPriceWords(query, `${addMonths(month, -1)}..${month}`)),
      followUp(t, "vs-year", unitPriceWords(query, `${addMonths(month, -12)}..${month}`)),
    ],
  });
  return { result, view, words: unitPriceWords(query) };
}
