import type { Area } from "../../domain/areas.js";
import { windowOf } from "../../domain/calendar/day.js";
import type { Month } from "../../domain/calendar/month.js";
import { contractWord, modelHousehold } from "../../domain/contract.js";
import { toDecimalText, toYenNumber } from "../../domain/money/millis.js";
import { notice, type NoticeFigure, type NoticeGroup, type NoticeRow } from "../../report/notice.js";
import { changeFrom } from "../../report/price-change.js";
import type { Catalogue } from "../../text/catalogue.js";
import { aboutIf, figureText } from "../../text/estimates.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { neighbours } from "../neighbours.js";
import { pricedView } from "../priced-view.js";
import type { Table } from "../view.js";
import { monthBefore } from "./month-before.js";
import type { NoticeResult } from "./results.js";
import { NO_FIGURE } from "./series.js";
import { slipLine } from "./slip-price.js";
import { priceViewText } from "./text.js";
import { formulaFacts } from "./working.js";

export function noticeLabel(t: Catalogue, { id }: NoticeRow, area: Area): string {
  const { contract, kwh } = modelHousehold(area);
  if (id === "model-bill") return t.bracketed(t.names.figures[id], `${contractWord(contract)} ${kwh}kWh`.trim());
  const { figures, supplies } = t.names;
  return {
    ...figures,
    ...supplies,
    "high-market": t.bracketed(supplies.high, figures.market),
    "high-net": t.bracketed(supplies.high, figures.net),
    "extra-high-market": t.bracketed(supplies["extra-high"], figures.market),
    "extra-high-net": t.bracketed(supplies["extra-high"], figures.net),
  }[id];
}

function isWholeYen({ group }: NoticeRow): boolean {
  return group === "prices" || group === "bill";
}

function cellsOf(t: Catalogue, row: NoticeRow): [current: string, previous: string, difference: string] {
  const cell = (figure: NoticeFigure | undefined, isChange: boolean): string => {
    if (!figure) return NO_FIGURE;
    const { amount, estimated } = figure;
    if (isWholeYen(row)) return aboutIf(t, (isChange ? t.signedWhole : t.whole)(toYenNumber(amount)), estimated);
    return aboutIf(t, t.signed(row.id === "subsidy" ? -amount : amount), estimated);
  };
  return [cell(row.current, false), cell(row.previous, false), cell(row.difference, true)];
}

function resultRow(row: NoticeRow): NoticeResult["rows"][number] {
  const write = ({ amount }: NoticeFigure): string =>
    isWholeYen(row) ? String(toYenNumber(amount)) : toDecimalText(amount);
  const { id, previous, current, difference } = row;
  return {
    id,
    previous: previous ? write(previous) : null,
    current: write(current),
    difference: difference ? write(difference) : null,
    estimated: (difference ?? current).estimated,
  };
}

export function noticeAnswer(context: AnswerContext, area: Area, month: Month): Answer<NoticeResult> {
  const { book, t } = context;
  const found = notice(book, area, month, context.exact);
  const { price, previousMonth } = found;
  const rows = [...found.rows, ...found.highVoltageRows];
  const table = (group: NoticeGroup): Table => {
    const title = priceViewText[t.language].noticeGroups[group];
    const lines = rows
      .filter((row) => row.group === group)
      .map((row) => ({ label: noticeLabel(t, row, area), unit: t.per[row.per], cells: cellsOf(t, row) }));
    const facts = lines.map(({ label, unit, cells: [current, previous, difference] }) => ({
      label,
      value: t.withUnit(current, unit),
      detail: previous === NO_FIGURE ? undefined : `${priceViewText[t.language].was(previous)} · ${difference}`,
    }));
    return {
      type: "table",
      title,
      columns: [t.answers.item, t.answers.unit, t.month(month), t.month(previousMonth), t.names.figures.difference],
      labelColumns: 2,
      rows: lines.map(({ label, unit, cells }) => [label, unit, ...cells]),
      digest: { type: "facts", title, facts },
    };
  };
  const tables = (...groups: NoticeGroup[]): Table[] => groups.map(table).filter((block) => block.rows.length > 0);
  const windows = [month, previousMonth].map((shown) => ({
    label: t.bracketed(t.names.figures.window, t.billOf(shown)),
    value: t.period(windowOf(shown)),
  }));
  const wordsFor = (shown: Month): string => `${shown} ${area} notice`;
  const view = pricedView(context, price.query, found, {
    figure: figureText(t, { value: price.fuel, as: "signed", unit: price.per }, price.fuelTerm),
    beside: slipLine(t, price, changeFrom(monthBefore(book, price), price)),
    subject: joinedByDots([t.answers.noticeTitle, t.names.areas[area], t.billOf(month)]),
    blocks: [
      ...tables("metered", "bill", "high-voltage", "prices"),
      { type: "facts", title: t.answers.working, facts: [...windows, ...formulaFacts(t, price)] },
      ...tables("flat"),
    ],
    followUps: neighbours(t, month, wordsFor),
  });
  view.notes.unshift(t.answers.noticeDisclaimer);
  return {
    result: { ...priced(context, "notice", price.query, found, toDecimalText), rows: rows.map(resultRow) },
    view,
    words: wordsFor(month),
  };
}
