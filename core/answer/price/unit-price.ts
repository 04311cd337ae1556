import { windowOf } from "../../domain/calendar/day.js";
import { addMonths } from "../../domain/calendar/month.js";
import { isEstimated } from "../../domain/certainty/certainty.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { netOf } from "../../fuel/net-price.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { unitPrice, type UnitPrice } from "../../fuel/unit-price.js";
import { whatIfWords } from "../../fuel/what-if.js";
import { unitPriceWords } from "../../parse/price-words.js";
import type { Catalogue } from "../../text/catalogue.js";
import { dotted, followUp, marked, priced, pricedView, termed, type Answer, type Answering } from "../answer.js";
import type {} from "../result.js";
import type { Block, Fact, FollowUp } from "../view.js";
import type { UnitPriceResult } from "./results.js";
import { pricePairs, whatIfTable } from "./what-if-table.js";
import { capFacts, unitPriceText, working } from "./working.js";

export function unitPriceResult(answering: Answering, price: UnitPrice): UnitPriceResult {
  const { query, average, formula } = price;
  const net = price.net instanceof Refusal ? undefined : price.net;
  return {
    ...priced(answering, "unit-price", query, price, toDecimalText),
    supply: query.supply,
    uncapped: formula.cap === undefined,
    window: windowOf(query.month),
    averageFuelPrice: String(average.yen),
    cap: formula.cap === undefined ? null : String(formula.cap),
    unitPrice: toDecimalText(price.fuel),
    island: net ? toDecimalText(net.island) : null,
    subsidy: net ? toDecimalText(net.subsidy) : null,
    net: net ? toDecimalText(netOf(net)) : null,
  };
}

export function supplyText(t: Catalogue, { supply, uncapped, whatIf }: UnitPriceQuery): string {
  return dotted([t.names.supplies[supply], uncapped && t.names.noCap, whatIf && whatIfWords(whatIf).join(" ")]);
}

export function netFacts(t: Catalogue, price: UnitPrice): Fact[] {
  const { net, per } = price;
  if (net instanceof Refusal) return [];
  return [
    termed(t, (u) => u.names.figures.island, t.signed(net.island)),
    termed(t, (u) => u.names.figures.subsidy, t.signed(-net.subsidy)),
    termed(t, (u) => u.names.figures.net, marked(t.withUnit(t.signed(netOf(net)), t.per[per]), isEstimated(price))),
  ];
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
    subject: dotted([t.answers.fuelAdjustment, t.names.areas[area], t.billOf(month), supplyText(t, query)]),
    blocks: [...blocks, working(t, price)],
    followUps: [
      ...neighbours(t, month, (other) => unitPriceWords(query, other)),
      followUp(t, "vs-month", unitPriceWords(query, `${addMonths(month, -1)}..${month}`)),
      followUp(t, "vs-year", unitPriceWords(query, `${addMonths(month, -12)}..${month}`)),
    ],
  });
  return { result, view, words: unitPriceWords(query) };
}
