import { hasMinimumChargePlan } from "../../domain/areas.js";
import { addMonths } from "../../domain/calendar/month.js";
import type { Certainty } from "../../domain/certainty/certainty.js";
import { Refusal, unlessRefused } from "../../domain/refusal.js";
import { type Adjustment, adjustmentFor, termOf } from "../../fuel/adjustment.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { multiplied, type Term } from "../../fuel/term.js";
import { certaintyOfAdjustment, leadingTerm } from "../../fuel/unit-price.js";
import { inAnotherMonth } from "../../parse/slots/table.js";
import { comparisonWords, unitPriceWords } from "../../parse/spell/price-words.js";
import { changeFrom, slipDiffers } from "../../report/price-change.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Amount } from "../../text/estimates.js";
import { type Answer, type AnswerContext, factWithSlipTerm, followUp, joinedByDots, rangeText } from "../answer.js";
import { neighbours } from "../neighbours.js";
import { pricedView } from "../priced-view.js";
import type { Block, Fact } from "../view.js";
import { changeJson, monthBefore } from "./month-before.js";
import type { UnitPriceResult } from "./results.js";
import { scriptBlocks, slipLine, slipScript } from "./slip-price.js";
import { supplyText } from "./subject.js";
import { priceViewText } from "./text.js";
import { rangeJson, termJson, unitPriceResult } from "./unit-price-result.js";
import { pricePairs, whatIfTable } from "./what-if-table.js";
import { capFacts, termText, working } from "./working.js";

function rangedFact(t: Catalogue, id: "unit-price" | "net", part: Term, { per }: Adjustment): Fact {
  const range = part.range && rangeText(t, part.range, t.signed);
  return factWithSlipTerm(t, (u) => u.names.figures[id], t.withUnit(termText(t, part), t.per[per]), range);
}

export function fuelFacts(t: Catalogue, price: Adjustment): Fact[] {
  const fuel = termOf(price, "fuel");
  return fuel instanceof Refusal ? [] : [rangedFact(t, "unit-price", fuel, price)];
}

/** The terms after the fuel term, and the net price. A missing market term is named, since the net then is too. */
export function netFacts(t: Catalogue, price: Adjustment): Fact[] {
  const { net, terms } = price;
  if (net instanceof Refusal && !terms.has("market")) return [];
  const ids = terms.has("market") ? (["market", "island", "subsidy"] as const) : (["island", "subsidy"] as const);
  const parts = ids.map((id) => {
    const part = termOf(price, id);
    return factWithSlipTerm(
      t,
      (u) => u.names.figures[id],
      part instanceof Refusal ? t.names.notOnRecord : termText(t, part),
    );
  });
  return net instanceof Refusal ? parts : [...parts, rangedFact(t, "net", net, price)];
}

/** The change in the headline's price. It is named where the slip's price has a change of its own beside it. */
function changeFacts(t: Catalogue, price: Adjustment, earlier: Adjustment | undefined): Fact[] {
  const text = priceViewText[t.language];
  const { id } = leadingTerm(price);
  const changes = changeFrom(earlier, price);
  const [change, then] = [changes[id], earlier && (id === "net" ? earlier.net : termOf(earlier, id))];
  if (!change || !then || then instanceof Refusal) return [];
  const label = text.changeOn(addMonths(price.query.month, -1));
  return [
    {
      label: slipDiffers(price, changes) ? text.ofFormula(label) : label,
      value: termText(t, change),
      detail: text.was(termText(t, then)),
    },
  ];
}

function hasBlock({ plan, query }: Adjustment): boolean {
  return plan ? plan.blockKwh > 0 : query.supply === "low" && hasMinimumChargePlan(query.area);
}

interface Headline {
  figure: Amount;
  title: string;
  certainty: Certainty;
  facts: Fact[];
}

/** The amount for a use, if one was given. Otherwise the unit price, or the net price where that is all there is. */
function headlineOf(t: Catalogue, price: Adjustment, kwh: number | undefined): Headline {
  const { net } = price;
  const certainty = certaintyOfAdjustment(price);
  if (kwh === undefined || net instanceof Refusal) {
    const { id, term } = leadingTerm(price);
    const title = id === "net" ? t.names.figures.net : priceViewText[t.language].fuelAdjustment;
    const facts =
      kwh === undefined ? [] : [{ label: priceViewText[t.language].amountFor(kwh), value: t.names.notOnRecord }];
    return { figure: { value: term.amount, as: "signed", unit: price.per }, title, certainty, facts };
  }
  const { amount, range } = multiplied(net, kwh);
  return {
    figure: { value: amount, as: "signed", unit: "yen" },
    title: t.bracketed(priceViewText[t.language].amountFor(kwh), `${t.signed(net.amount)} × ${t.whole(kwh)}`),
    certainty: { ...certainty, range },
    facts: fuelFacts(t, price),
  };
}

export function unitPriceAnswer(context: AnswerContext, query: UnitPriceQuery, kwh?: number): Answer<UnitPriceResult> {
  const { book, t } = context;
  const { area, month, whatIf } = query;
  const found = adjustmentFor(book, query);
  const price: Adjustment =
    kwh !== undefined && hasBlock(found)
      ? { ...found, remarks: [{ code: "amount-without-block" }, ...found.remarks] }
      : found;
  const result = unitPriceResult(context, price);
  if (kwh !== undefined) {
    const amount = price.net instanceof Refusal ? price.net : multiplied(price.net, kwh);
    Object.assign(result, { kwh: String(kwh), amount: termJson(amount) });
    if (rangeJson(amount)) result.amountRange = rangeJson(amount);
  }
  const headline = headlineOf(t, price, kwh);
  const earlier = monthBefore(book, price);
  const change = changeFrom(earlier, price);
  const script = kwh === undefined ? slipScript(t, price, earlier) : undefined;
  Object.assign(result, changeJson(change), script && { script });
  const facts = [
    ...headline.facts,
    ...(kwh === undefined ? changeFacts(t, price, earlier) : []),
    ...netFacts(t, price),
    ...(whatIf ? capFacts(t, price) : []),
  ];
  const blocks: Block[] = facts.length > 0 ? [{ type: "facts", facts }] : [];
  if (whatIf) {
    const real = unlessRefused(() => adjustmentFor(book, { ...query, whatIf: undefined }));
    result.real = real ? unitPriceResult({ book, t }, real) : null;
    blocks.unshift(whatIfTable(t, month, real && pricePairs(t, price, real)));
  }
  const wordsFor = (asked: UnitPriceQuery): string => unitPriceWords(asked) + (kwh === undefined ? "" : ` ${kwh}kWh`);
  const against = (back: number): string => {
    const other = inAnotherMonth(query, addMonths(month, -back));
    // A net price alone has no causes to give, but a trend shows its change.
    return leadingTerm(price).id === "net"
      ? unitPriceWords(other, `${other.month}..${month}`)
      : comparisonWords(query, other.month);
  };
  const view = pricedView(context, query, headline.certainty, {
    figure: headline.figure,
    beside: kwh === undefined ? slipLine(t, price, change) : undefined,
    subject: joinedByDots([headline.title, t.names.areas[area], t.billOf(month), supplyText(t, price)]),
    blocks: [...blocks, ...scriptBlocks(t, script), ...working(t, price)],
    followUps: [
      ...neighbours(t, month, (other) => wordsFor(inAnotherMonth(query, other))),
      followUp(t, "vs-month", against(1)),
      followUp(t, "vs-year", against(12)),
    ],
  });
  return { result, view, words: wordsFor(query) };
}
