import { addMonths } from "../../domain/calendar/month.js";
import { FUEL_UNITS, FUELS } from "../../domain/fuels.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { Refusal } from "../../domain/refusal.js";
import { requireNet, termOf } from "../../fuel/adjustment.js";
import { isApproximate } from "../../fuel/import-prices.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { multiplied, sumOfTerms } from "../../fuel/term.js";
import type { UnitPrice } from "../../fuel/unit-price.js";
import type { OtherPrice } from "../../parse/question/fuel-question.js";
import { comparisonWords } from "../../parse/spell/price-words.js";
import { changeFrom, slipDiffers } from "../../report/price-change.js";
import { comparePrices, type PriceCause, type PriceComparison } from "../../report/price-compare.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { type Answer, type AnswerContext, factWithSlipTerm, followUp, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import type { Fact, Facts } from "../view.js";
import type { PriceCompareResult } from "./results.js";
import { scriptBlocks, slipScript } from "./slip-price.js";
import { slipPriceText } from "./slip-text.js";
import { supplyText } from "./subject.js";
import { priceViewText } from "./text.js";
import { termJson } from "./unit-price-result.js";
import { termText } from "./working.js";

function causeFact(t: Catalogue, { price, other }: PriceComparison, { id, amount }: PriceCause): Fact {
  const fuel = FUELS.find((each) => each === id);
  const [now, then] = [price, other].map((side) => fuel && side.derivation?.average.working?.prices[fuel]);
  if (!fuel || !now || !then)
    return factWithSlipTerm(
      t,
      (u) => ({ ...u.names.figures, ...priceViewText[u.language].priceCauses })[id],
      t.signed(amount),
    );
  const [isNowRough, isThenRough] = [isApproximate(now), isApproximate(then)];
  const move = `${aboutIf(t, t.whole(then.yen), isThenRough)} → ${aboutIf(t, t.whole(now.yen), isNowRough)}`;
  const value = aboutIf(t, t.signed(amount), isNowRough || isThenRough);
  return factWithSlipTerm(t, (u) => u.names.figures[fuel], value, t.withUnit(move, t.per[FUEL_UNITS[fuel]]));
}

/** What a caller's slip shows moves with more than fuel. */
function netChanges(t: Catalogue, { price, other }: PriceComparison): Fact[] {
  return (["market", "island", "subsidy", "net"] as const).flatMap((id) => {
    const [now, then] = [price, other].map((side) => (id === "net" ? side.net : termOf(side, id)));
    if (!now || !then || now instanceof Refusal || then instanceof Refusal) return [];
    if (id !== "net" && now.amount === then.amount) return [];
    const change = sumOfTerms([now, multiplied(then, -1)]);
    return factWithSlipTerm(
      t,
      (u) => u.names.figures[id],
      termText(t, change),
      `${termText(t, then)} → ${termText(t, now)}`,
    );
  });
}

function subjectOf(t: Catalogue, price: UnitPrice, other: UnitPrice): string {
  const [now = [], then = []] = [price, other].map((side) => [
    t.names.areas[side.query.area],
    supplyText(t, side),
    t.billOf(side.query.month),
  ]);
  const own = (parts: string[], side: UnitPrice): string =>
    [...parts.filter((_, index) => now[index] !== then[index]), termText(t, side.fuelTerm)].join(" ");
  const shared = now.filter((part, index) => part === then[index]);
  return joinedByDots([
    priceViewText[t.language].fuelAdjustment,
    ...shared,
    `${own(then, other)} → ${own(now, price)}`,
  ]);
}

function slipDifference(t: Catalogue, { price, other }: PriceComparison): string | undefined {
  const change = changeFrom(other, price);
  if (!change.net || !slipDiffers(price, change)) return undefined;
  const move = [other, price].map((side) => termText(t, requireNet(side))).join(" → ");
  return slipPriceText[t.language].slipDifference(t.withUnit(termText(t, change.net), t.per[price.per]), move);
}

export function priceCompareAnswer(
  context: AnswerContext,
  query: UnitPriceQuery,
  { other: otherQuery, otherWords }: OtherPrice,
): Answer<PriceCompareResult> {
  const { book, t } = context;
  const comparison = comparePrices(book, query, otherQuery);
  const { price, other, difference, causes, netDifference } = comparison;
  const subject = { ...query, whatIf: query.whatIf ?? otherQuery.whatIf };
  const blocks: Facts[] = [
    { type: "facts", title: t.answers.causes, facts: causes.map((cause) => causeFact(t, comparison, cause)) },
    { type: "facts", title: priceViewText[t.language].onTheSlip, facts: netChanges(t, comparison) },
  ];
  const words = comparisonWords(query, otherQuery.month, otherWords);
  const against = (back: number): string => comparisonWords(query, addMonths(query.month, -back));
  const isOverTime = !otherWords && otherQuery.month < query.month;
  const script = isOverTime ? slipScript(t, price, other) : undefined;
  const view = pricedView(context, subject, comparison, {
    figure: { value: difference, as: "signed", unit: price.per },
    beside: slipDifference(t, comparison),
    subject: subjectOf(t, price, other),
    blocks: [...scriptBlocks(t, script), ...blocks.filter(({ facts }) => facts.length > 0)],
    followUps: [followUp(t, "vs-month", against(1)), followUp(t, "vs-year", against(12))].filter(
      (next) => next.words !== words,
    ),
  });
  const result = {
    ...priced(context, "price-compare", subject, comparison, toDecimalText),
    supply: query.supply,
    otherMonth: otherQuery.month,
    otherArea: otherQuery.area,
    unitPrice: toDecimalText(price.fuel),
    otherUnitPrice: toDecimalText(other.fuel),
    difference: toDecimalText(difference),
    causes: causes.map(({ id, amount }) => ({ id, amount: toDecimalText(amount) })),
    netDifference: netDifference ? toDecimalText(netDifference.amount) : null,
    net: termJson(price.net),
    otherNet: termJson(other.net),
    ...(script && { script }),
  };
  return { result, view, words };
}
