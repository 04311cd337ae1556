import { type Certainty, isEstimated } from "../../domain/certainty/certainty.js";
import { isHighVoltage } from "../../domain/supply.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import { certaintyOfAdjustment } from "../../fuel/unit-price.js";
import { supplyWords } from "../../parse/spell/price-words.js";
import { acrossAreas, adjustmentsIn, extremes, pointsIn } from "../../report/price-series.js";
import { aboutIf } from "../../text/estimates.js";
import { type Answer, type AnswerContext, joinedByDots, priced, pricedView } from "../answer.js";
import type { ListResult } from "./results.js";
import { columnsFor, columnTitle, entryCells, entryResult, NO_FIGURE, sharedRemarks } from "./series.js";
import { supplyText } from "./subject.js";
import { priceViewText } from "./text.js";
import { neighbours } from "./unit-price.js";

export function allAreasAnswer(context: AnswerContext, query: UnitPriceQuery): Answer<ListResult> {
  const { book, t } = context;
  const { figures, areas } = t.names;
  const entries = acrossAreas(book, query, context.exact);
  const prices = adjustmentsIn(entries);
  const { figure, points } = pointsIn(entries);
  const [lowest, highest] = extremes(points);
  // A household's bill says nothing beside high voltage. The JSON has always had it.
  const showsBills = !isHighVoltage(query.supply);
  const certainty: Certainty = {
    doubts: [
      ...prices.flatMap((price) => certaintyOfAdjustment(price).doubts),
      ...entries.flatMap(({ bill }) => (showsBills && bill?.doubts) || []),
    ],
    remarks: showsBills ? [{ code: "model-bills" }] : sharedRemarks(prices),
  };

  const results = entries.map((entry) => {
    const result = entryResult(context, entry);
    const { bill } = entry;
    return result.ok
      ? { ...result, modelBill: bill ? { total: String(bill.total), estimated: isEstimated(bill) } : null }
      : result;
  });
  const lines = entries.map(({ bill, ...entry }) => ({
    area: areas[entry.query.area],
    ...entryCells(t, entry),
    bill: bill && showsBills ? aboutIf(t, t.yen(t.whole(bill.total)), isEstimated(bill)) : NO_FIGURE,
  }));
  const facts = lines.map((line) => ({
    label: line.area,
    value: line["unit-price"],
    detail: joinedByDots([
      line.net !== NO_FIGURE && `${priceViewText[t.language].netShort} ${line.net}`,
      line.bill !== NO_FIGURE && `${priceViewText[t.language].billShort} ${line.bill}`,
    ]),
  }));
  const columns = [...columnsFor(entries), ...(showsBills ? (["bill"] as const) : [])];
  const wordsFor = (month: string): string => `${month} all ${supplyWords(query)}`.trim();
  const view = pricedView(context, query, certainty, {
    figure: t.withUnit(t.span(t.signed(lowest.term.amount), t.signed(highest.term.amount)), t.per[lowest.price.per]),
    subject: joinedByDots([
      figure === "net" ? figures.net : priceViewText[t.language].fuelAdjustment,
      priceViewText[t.language].allAreas(prices.length),
      t.billOf(query.month),
      supplyText(t, lowest.price),
    ]),
    blocks: [
      {
        type: "table",
        columns: [
          figures.area,
          ...columns.map((id) => (id === "bill" ? priceViewText[t.language].billShort : columnTitle(t, id, columns))),
        ],
        labelColumns: 1,
        rows: lines.map((line) => [line.area, ...columns.map((id) => line[id])]),
        digest: { type: "facts", facts },
      },
    ],
    followUps: neighbours(t, query.month, wordsFor),
  });
  return {
    result: { ...priced(context, "all", query, certainty, String), results },
    view,
    words: wordsFor(query.month),
  };
}
