import { missing } from "../../bill/problems.js";
import { rangeOf } from "../../domain/certainty/certainty.js";
import { type Contract, contractWord } from "../../domain/contract.js";
import { toDecimalText } from "../../domain/money/millis.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import type { PriceRow } from "../../report/price-list.js";
import { type TariffInMonth, tariffInMonth } from "../../report/tariff-in-month.js";
import { planWithRetailer } from "../../text/plan-name.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { markedPrice } from "./price-blocks.js";
import { priceListAnswer } from "./price-list.js";
import type { TariffResult } from "./results.js";

/** The price list of one contract, headed by how its basic charge differs from another's. */
export function basicChargesAnswer(
  context: AnswerContext,
  question: FactQuestion,
  other: Contract,
): Answer<TariffResult> {
  const { book, t } = context;
  const { query, contract } = question;
  const { result, view } = priceListAnswer(context, question, "basic-charge");
  const tariffFor = (each: Contract): TariffInMonth =>
    tariffInMonth(book, { ...query, plan: question.plan, contract: each });
  const { plan, rows, splitOn } = tariffFor(contract);
  const [own, others] = [rows, tariffFor(other).rows].map((all) => all.find(({ id }) => id === "basic"));
  if (!own || !others) return { result, view };
  if (Number.isNaN(others.price)) throw missing({ code: "price-unknown", name: plan.name });
  const difference = own.price - others.price;
  const before = splitOn ? (own.before ?? own).price - (others.before ?? others).price : difference;
  const certainty = { doubts: [...own.doubts, ...others.doubts], remarks: [], range: rangeOf([difference, before]) };
  const chargeOf = (each: Contract, row: PriceRow): string => `${contractWord(each)} ${markedPrice(t, row)}`;
  return {
    result: {
      ...result,
      ...priced(context, "tariff", query, certainty, toDecimalText),
      otherBasic: toDecimalText(others.price),
      difference: toDecimalText(difference),
    },
    view: {
      ...pricedView(context, query, certainty, {
        figure: { value: difference, as: "signed", unit: "month" },
        subject: joinedByDots([
          t.headed(t.names.lines.basic, `${chargeOf(other, others)} → ${chargeOf(contract, own)}`),
          t.names.areas[query.area],
          t.billOf(query.month),
          planWithRetailer(t, plan),
        ]),
        blocks: view.blocks,
      }),
      reasons: view.reasons,
      notes: view.notes,
    },
  };
}
