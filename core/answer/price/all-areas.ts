import { type Certainty, isEstimated } from "../../domain/certainty/certainty.js";
import { Refusal } from "../../domain/refusal.js";
import { isHighVoltage } from "../../domain/supply.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { Term } from "../../fuel/term.js";
import { certaintyOfAdjustment } from "../../fuel/unit-price.js";
import { supplyWords } from "../../parse/spell/price-words.js";
import { acrossAreas, adjustmentsIn, extremes, pointsIn } from "../../report/price-series.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf } from "../../text/estimates.js";
import { manyBillsText } from "../../text/many-bills.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { neighbours } from "../neighbours.js";
import { pricedView } from "../priced-view.js";
import type { ListResult } from "./results.js";
import {
  changesDetail,
  columnsFor,
  columnTitle,
  entryCells,
  entryResult,
  hasOwnSlipPrice,
  NO_FIGURE,
  type SeriesRow,
  sharedRemarks,
  withChanges,
} from "./series.js";
import { slipPriceText } from "./slip-text.js";
import { supplyText } from "./subject.js";
import { priceViewText } from "./text.js";

function spanOf(t: Catalogue, terms: readonly Term[]): string {
  const amounts = terms.map(({ amount }) => amount);
  return [...new Set([Math.min(...amounts), Math.max(...amounts)])].map(t.signed).reduce(t.span);
}

/** The lowest and highest of the slips' prices, and of their changes. */
function slipSpan(t: Catalogue, rows: readonly SeriesRow[], unit: string): string | undefined {
  if (!rows.some(hasOwnSlipPrice)) return undefined;
  const text = slipPriceText[t.language];
  const nets = adjustmentsIn(rows).flatMap(({ net }) => (net instanceof Refusal ? [] : [net]));
  const changes = rows.flatMap(({ change }) => change.net ?? []);
  const line = text.slipIs(t.withUnit(spanOf(t, nets), unit), undefined);
  return changes.length > 0 ? text.changes(line, spanOf(t, changes)) : line;
}

export function allAreasAnswer(context: AnswerContext, query: UnitPriceQuery): Answer<ListResult> {
  const { book, t } = context;
  const { figures, areas } = t.names;
  const entries = withChanges(book, acrossAreas(book, query, context.exact));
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
    changes: changesDetail(t, entry),
    bill: bill && showsBills ? aboutIf(t, t.yen(t.whole(bill.total)), isEstimated(bill)) : NO_FIGURE,
  }));
  const facts = lines.map((line) => ({
    label: line.area,
    value: line["unit-price"],
    detail: joinedByDots([
      line.changes,
      line.bill !== NO_FIGURE && `${priceViewText[t.language].billShort} ${line.bill}`,
    ]),
  }));
  const columns = [...columnsFor(entries), ...(showsBills ? (["bill"] as const) : [])];
  const wordsFor = (month: string): string => `${month} all ${supplyWords(query)}`.trim();
  const view = pricedView(context, query, certainty, {
    figure: t.withUnit(t.span(t.signed(lowest.term.amount), t.signed(highest.term.amount)), t.per[lowest.price.per]),
    beside: figure === "net" ? undefined : slipSpan(t, entries, t.per[lowest.price.per]),
    subject: joinedByDots([
      figure === "net" ? figures.net : priceViewText[t.language].fuelAdjustment,
      manyBillsText[t.language].areaCount(prices.length),
      t.billOf(query.month),
      supplyText(t, lowest.price),
    ]),
    blocks: [
      {
        type: "table",
        columns: [
          figures.area,
          ...columns.map((id) => (id === "bill" ? priceViewText[t.language].billShort : columnTitle(t, id))),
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
