import { isEstimated, type Certainty } from "../../domain/certainty/certainty.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { UnitPrice } from "../../fuel/unit-price.js";
import { supplyWords } from "../../parse/price-words.js";
import { acrossAreas, pricesIn } from "../../report/price-series.js";
import { dotted, marked, priced, pricedView, type Answer, type Answering } from "../answer.js";
import type { ListResult } from "./results.js";
import { entryCells, entryResult, NO_FIGURE } from "./series.js";
import { neighbours, supplyText } from "./unit-price.js";

export function allAreasAnswer(answering: Answering, query: UnitPriceQuery): Answer<ListResult> {
  const { book, t } = answering;
  const { figures, areas } = t.names;
  const entries = acrossAreas(book, query, answering.exact);
  const prices = pricesIn(entries).sort((a, b) => a.fuel - b.fuel);
  const [lowest, highest] = [prices[0], prices.at(-1)] as [UnitPrice, UnitPrice];
  const certainty: Certainty = {
    doubts: [...prices.flatMap(({ doubts }) => doubts), ...entries.flatMap(({ bill }) => bill?.doubts ?? [])],
    remarks: [{ code: "model-bills" }],
  };

  const results = entries.map((entry) => {
    const result = entryResult(answering, entry);
    const { bill } = entry;
    return result.ok
      ? { ...result, modelBill: bill ? { total: String(bill.total), estimated: isEstimated(bill) } : null }
      : result;
  });
  const lines = entries.map((entry) => ({
    area: areas[entry.query.area],
    ...entryCells(t, entry),
    bill: entry.bill ? marked(t.yen(t.whole(entry.bill.total)), isEstimated(entry.bill)) : NO_FIGURE,
  }));
  const facts = lines.map(({ area, unitPrice, net, bill }) => ({
    label: area,
    value: unitPrice,
    detail: dotted([
      net !== NO_FIGURE && `${t.answers.netShort} ${net}`,
      bill !== NO_FIGURE && `${t.answers.billShort} ${bill}`,
    ]),
  }));
  const wordsFor = (month: string): string => `${month} all ${supplyWords(query)}`.trim();
  const view = pricedView(answering, query, certainty, t.signed, {
    figure: t.withUnit(t.span(t.signed(lowest.fuel), t.signed(highest.fuel)), t.per[lowest.per]),
    hasManyFigures: true,
    subject: dotted([
      t.answers.fuelAdjustment,
      t.answers.allAreas(prices.length),
      t.billOf(query.month),
      supplyText(t, lowest),
    ]),
    blocks: [
      {
        type: "table",
        columns: [figures.area, figures["unit-price"], t.answers.netShort, figures.average, t.answers.billShort],
        labelColumns: 1,
        rows: lines.map(({ area, unitPrice, net, average, bill }) => [area, unitPrice, net, average, bill]),
        digest: { type: "facts", facts },
      },
    ],
    followUps: neighbours(t, query.month, wordsFor),
  });
  return {
    result: { ...priced(answering, "all", query, certainty, String), results },
    view,
    words: wordsFor(query.month),
  };
}
