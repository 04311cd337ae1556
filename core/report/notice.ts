import type { RateBook } from "../book/book.js";
import { highVoltageFor } from "../book/lookup.js";
import type { Row } from "../book/tables.js";
import type { Area } from "../domain/areas.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import type { Certainty, Remark } from "../domain/certainty/certainty.js";
import { unlessRefused } from "../domain/refusal.js";
import { unitPrice, type UnitPrice } from "../fuel/unit-price.js";
import {
  columnFor,
  type NoticeColumn,
  type NoticeEntry,
  type NoticeFigure,
  type NoticeGroup,
  type NoticeRowId,
} from "./notice-column.js";

export type { NoticeFigure, NoticeGroup, NoticeRowId };

export interface NoticeRow {
  id: NoticeRowId;
  group: NoticeGroup;
  per: NoticeEntry["per"];
  current: NoticeFigure;
  /** Both absent where the month before is not on record. */
  previous?: NoticeFigure;
  difference?: NoticeFigure;
}

/** What a monthly notice (燃料費調整単価のお知らせ) prints. */
export interface Notice extends Certainty {
  price: UnitPrice;
  previousMonth: Month;
  rows: NoticeRow[];
  /** These mark their own estimates, and leave the rest of the notice as certain as it is. */
  highVoltageRows: NoticeRow[];
}

function rowsOf(now: NoticeColumn, before: NoticeColumn | undefined): NoticeRow[] {
  return [...now]
    .map(([id, current]): NoticeRow => {
      const previous = before?.get(id);
      const difference = previous && {
        amount: current.amount - previous.amount,
        estimated: current.estimated || previous.estimated,
      };
      return { id, group: current.group, per: current.per, current, previous, difference };
    })
    .filter(({ id, current, previous }) => (id !== "island" && id !== "subsidy") || current.amount || previous?.amount);
}

function hasEstimate({ current, previous }: NoticeRow): boolean {
  return current.estimated || Boolean(previous?.estimated);
}

function highVoltageRemarks(rows: NoticeRow[], formula: Row<"high-voltage"> | undefined): Remark[] {
  if (rows.length === 0) return [];
  const remarks: Remark[] = rows.some(hasEstimate) ? [{ code: "estimated-high-voltage" }] : [];
  if (!rows.some(({ id }) => id.endsWith("-net"))) remarks.push({ code: "some-lack-market" });
  if (formula) remarks.push({ code: "older-contracts" });
  if (formula?.model_proposed) remarks.push({ code: "some-model-proposed" });
  return remarks;
}

/** With `exact`, the high-voltage rows that hold an estimate are left out. */
export function notice(book: RateBook, area: Area, month: Month, exact = false): Notice {
  const price = unitPrice(book, { area, month, supply: "low" });
  const previousMonth = addMonths(month, -1);
  const now = columnFor(book, area, month);
  const before = unlessRefused(() => columnFor(book, area, previousMonth));
  const all = rowsOf(now, before);
  const rows = all.filter(({ group }) => group !== "high-voltage");
  const highVoltageRows = all.filter((row) => row.group === "high-voltage" && !(exact && hasEstimate(row)));
  const remarks = [...price.remarks];
  if (rows.some(({ group }) => group === "flat")) remarks.push({ code: "flat-rate-leaves-out" });
  if (!before) remarks.push({ code: "no-previous-month", month: previousMonth });
  if (rows.some((row) => row.id === "crude" && hasEstimate(row))) remarks.push({ code: "approximate-prices" });
  remarks.push(...highVoltageRemarks(highVoltageRows, highVoltageFor(book, area, { month })));
  const doubts = [now, before].flatMap((column) => rows.flatMap(({ id }) => column?.get(id)?.doubts ?? []));
  return { price, previousMonth, rows, highVoltageRows, range: price.range, doubts, remarks };
}
