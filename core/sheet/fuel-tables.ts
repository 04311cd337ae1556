import { joinedByDots } from "../answer/answer.js";
import { noticeLabel } from "../answer/price/notice.js";
import { averageSum, formulaSum } from "../answer/price/working.js";
import { windowOf } from "../domain/calendar/day.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { type Fuel, FUEL_UNITS, FUELS } from "../domain/fuels.js";
import { toDecimalText, toYenNumber } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { type Adjustment, adjustmentFor, termOf } from "../fuel/adjustment.js";
import { doubtsOnPrices } from "../fuel/doubted-rows.js";
import { type ImportPrice, importPrices, isApproximate, requireFuelPrices } from "../fuel/import-prices.js";
import { certaintyOfAdjustment } from "../fuel/unit-price.js";
import { calendarOf, supplyArguments } from "../parse/fields/arguments.js";
import { readMonthField } from "../parse/fields/fields.js";
import { notice, type NoticeFigure, type NoticeRow } from "../report/notice.js";
import type { Catalogue } from "../text/catalogue.js";
import { planName } from "../text/plan-name.js";
import type { Value } from "./cells.js";
import { closingRows, noteRows, type Rows, spilling } from "./spill.js";
import { exactField, exactOnly, netRangeText, statusText } from "./status.js";
import { netValues, termValue } from "./terms.js";
import { sheetText } from "./text.js";

function unitOf(t: Catalogue, per: keyof Catalogue["per"], isApproximate: boolean): string {
  return isApproximate ? t.bracketed(t.per[per], t.names.estimate) : t.per[per];
}

function importRows(t: Catalogue, month: string, prices: Record<Fuel, ImportPrice>): Rows {
  const { figures } = t.names;
  return [
    [figures.window, t.period(windowOf(month))],
    ...FUELS.map((fuel) => [figures[fuel], prices[fuel].yen, unitOf(t, FUEL_UNITS[fuel], isApproximate(prices[fuel]))]),
  ];
}

export const fuelPricesTable = spilling((sheet, t, [monthField]) => {
  const month = readMonthField(monthField, calendarOf(sheet));
  const { source, tolerance } = requireFuelPrices(sheet.book, month);
  const doubts: Doubt[] =
    Number(tolerance) > 0 ? [{ code: "estimated-prices", month, tolerance: Number(tolerance) }] : [];
  return [
    [t.names.figures.month, t.month(month)],
    ...importRows(t, month, importPrices(sheet.book, { month })),
    [t.names.figures.source, source],
    ...closingRows(sheet, t, { doubts: [...doubts, ...doubtsOnPrices(sheet.book, month)], remarks: [] }, String),
  ];
});

/** Blank where no formula gives the price, so that the rows below keep their places. */
function formulaRows(t: Catalogue, { query, derivation, per }: Adjustment): Rows {
  const { figures } = t.names;
  if (!derivation)
    return (["window", ...FUELS, "average", "base-price", "cap", "base-unit"] as const).map((id) => [figures[id]]);
  const { average, formula } = derivation;
  return [
    ...(average.working ? importRows(t, query.month, average.working.prices) : []),
    [figures.average, average.yen, unitOf(t, "kl", isApproximate(average))],
    [figures["base-price"], formula.basePrice, t.per.kl],
    formula.cap === undefined ? [figures.cap, t.names.noCap] : [figures.cap, formula.cap, t.per.kl],
    [figures["base-unit"], Number(formula.baseUnit), t.per[per]],
  ];
}

export const priceTable = spilling((sheet, t, [month, area, supply]) => {
  const { query, exact } = supplyArguments(sheet, month, area, supply);
  const price = adjustmentFor(sheet.book, query);
  const certainty = exactOnly(sheet, certaintyOfAdjustment(price), exact);
  const { figures } = t.names;
  const unit = t.per[price.per];
  const netLabels = [figures.island, figures.subsidy, figures.net];
  return [
    [figures.month, t.month(query.month)],
    [
      figures.area,
      t.names.areas[query.area],
      joinedByDots([price.plan && planName(t, price.plan), t.names.supplies[query.supply]]),
    ],
    ...formulaRows(t, price),
    [figures["unit-price"], termValue(termOf(price, "fuel")), unit],
    ...(price.net instanceof Refusal
      ? []
      : netValues(price).map((value, index) => [netLabels[index] ?? "", value, unit])),
    [figures.status, joinedByDots([statusText(sheet, t, certainty, toDecimalText), netRangeText(t, price)])],
    // Below the rows that workbooks already point at.
    ...(price.terms.has("market")
      ? [[sheetText[t.language].marketTerm, termValue(termOf(price, "market")), unit]]
      : []),
    ...noteRows(sheet, t, price),
  ];
});

export const noticeTable = spilling((sheet, t, [monthField, areaField, exact]) => {
  const { area, month } = supplyArguments(sheet, monthField, areaField, undefined).query;
  const isAsked = Boolean(exactField(exact, calendarOf(sheet)).meanings.exact);
  const found = exactOnly(sheet, notice(sheet.book, area, month, isAsked), isAsked);
  const { price, previousMonth } = found;
  const { figures } = t.names;
  const cell = (figure?: NoticeFigure): Value => (figure ? toYenNumber(figure.amount) : "");
  const rowOf = (row: NoticeRow): Value[] => [
    noticeLabel(t, row, area),
    cell(row.current),
    cell(row.previous),
    cell(row.difference),
    unitOf(t, row.per, (row.difference ?? row.current).estimated),
  ];
  return [
    [
      t.bracketed(t.answers.noticeTitle, t.names.areas[area]),
      t.month(month),
      t.month(previousMonth),
      figures.difference,
      t.answers.unit,
    ],
    ...found.rows.map(rowOf),
    [figures.window, t.period(windowOf(month)), t.period(windowOf(previousMonth))],
    [t.bracketed(t.answers.working, figures.average), averageSum(t, price)],
    [t.bracketed(t.answers.working, figures["unit-price"]), formulaSum(t, price)],
    [figures.note, t.answers.noticeDisclaimer],
    ...closingRows(sheet, t, found, toDecimalText),
    // Below the rows that workbooks already point at.
    ...found.highVoltageRows.map(rowOf),
  ];
});
