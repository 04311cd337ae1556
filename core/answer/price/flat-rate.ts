import { toDecimalText } from "../../domain/money/millis.js";
import { unlessRefused } from "../../domain/refusal.js";
import { flatAmount, type FlatContract, flatSizeWord } from "../../fuel/flat-rate.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { flatWords } from "../../parse/spell/price-words.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { neighbours } from "../neighbours.js";
import { pricedView } from "../priced-view.js";
import type { Block, Fact } from "../view.js";
import type { FlatRateResult } from "./results.js";
import { priceViewText } from "./text.js";
import { certaintyOfPair, pricePairs, whatIfTable } from "./what-if-table.js";
import { capFacts, unitPriceText, working } from "./working.js";

export function flatRateAnswer(
  context: AnswerContext,
  query: UnitPriceQuery,
  contract: FlatContract,
): Answer<FlatRateResult> {
  const { book, t } = context;
  const { area, month, whatIf } = query;
  const flat = flatAmount(book, query, contract);
  const { price, amount } = flat;
  const multipliers: [string, number | undefined][] = [
    [priceViewText[t.language].steps, flat.steps],
    [priceViewText[t.language].count, contract.count],
    [priceViewText[t.language].days, contract.days],
  ];
  const facts: Fact[] = [
    { label: t.names.supplies[price.query.supply], value: unitPriceText(t, price) },
    ...multipliers.flatMap(([label, times = 1]) => (times > 1 ? [{ label, value: `× ${t.whole(times)}` }] : [])),
    ...(whatIf ? capFacts(t, price) : []),
  ];
  const blocks: Block[] = [{ type: "facts", facts }, ...working(t, price)];
  if (whatIf) {
    const real = unlessRefused(() => flatAmount(book, { ...query, whatIf: undefined }, contract));
    const pairs = real && [
      { label: t.answers.amount, whatIf: amount, real: real.amount, ...certaintyOfPair(flat, real) },
      ...pricePairs(t, price, real.price),
    ];
    blocks.unshift(whatIfTable(t, month, pairs));
  }
  const view = pricedView(context, query, flat, {
    figure: { value: amount, as: "signed", unit: "yen" },
    subject: joinedByDots([
      priceViewText[t.language].fuelAdjustment,
      t.names.areas[area],
      t.billOf(month),
      `${t.names.flatKinds[contract.kind]} ${flatSizeWord(contract)}`.trim(),
    ]),
    blocks,
    followUps: neighbours(t, month, (other) => flatWords({ ...query, month: other }, contract)),
  });
  const result = {
    ...priced(context, "flat-rate", query, flat, toDecimalText),
    item: price.query.supply,
    unitPrice: toDecimalText(price.fuel),
    amount: toDecimalText(amount),
  };
  return { result, view, words: flatWords(query, contract) };
}
