import { dotted } from "../answer/answer.js";
import { noticeLabel } from "../answer/price/notice.js";
import { averageSum, formulaSum } from "../answer/price/working.js";
import { windowOf } from "../domain/calendar/day.js";
import type { Doubt } from "../domain/certainty/certainty.js";
import { toDecimalText, toYenNumber } from "../domain/money/millis.js";
import { Refusal } from "../domain/refusal.js";
import { importPrices, requireFuelPrices, type ImportPrice } from "../fuel/average.js";
import { netOf } from "../fuel/net-price.js";
import { unitPrice } from "../fuel/unit-price.js";
import { FUEL_UNITS, FUELS, type Fuel } from "../fuel/what-if.js";
import { calendarOf, supplyArguments } from "../parse/arguments.js";
import { requireMonthRange } from "../parse/date-meanings.js";
import { readMonthField } from "../parse/fields.js";
import { notice, type NoticeFigure } from "../report/notice.js";
import { acrossAreas, acrossMonths, type Entry } from "../report/price-series.js";
import type { Catalogue } from "../text/catalogue.js";
import type { Sheet, Value } from "./cells.js";
import { closingRows, spilling, type Rows } from "./spill.js";
import { exactOnly, isExactAsked, oldRatesSign, requireCurrentRates, statusText } from "./status.js";

function unitOf(t: Catalogue, per: keyof Catalogue["per"], isApproximate: boolean): string {
  return isApproximate ? t.aside(t.per[per], t.names.estimate) : t.per[per];
}

function importRows(t: Catalogue, month: string, prices: Record<Fuel, ImportPrice>): Rows {
  const { figures } = t.names;
  return [
    [figures.window, t.period(windowOf(month))],
    ...FUELS.map((fuel) => [figures[fuel], prices[fuel].yen, unitOf(t, FUEL_UNITS[fuel], prices[fuel].tolerance > 0)]),
  ];
}

export const fuelPricesTable = spilling((sheet, t, [monthField]) => {
  const month = readMonthField(monthField, calendarOf(sheet));
  const { source, tolerance } = requireFuelPrices(sheet.book, month);
  const doubts: Doubt[] =
    Number(tolerance) > 0 ? [{ code: "estimated-prices", month, tolerance: Number(tolerance) }] : [];
  return [
    [t.names.figures.month, t.month(month)],
    ...importRows(t, month, importPrices(sheet.book, month)),
    [t.names.figures.source, source],
    ...closingRows(sheet, t, { doubts, remarks: [] }, String),
  ];
});

export const priceTable = spilling((sheet, t, [month, area, supply]) => {
  const { query, exact } = supplyArguments(sheet, month, area, supply);
  const price = exactOnly(sheet, unitPrice(sheet.book, query), exact);
  const { figures } = t.names;
  const { average, formula, net } = price;
  const unit = t.per[price.per];
  return [
    [figures.month, t.month(query.month)],
    [figures.area, t.names.areas[query.area], t.names.supplies[query.supply]],
    ...(average.working ? importRows(t, query.month, average.working.prices) : []),
    [figures.average, average.yen, unitOf(t, "kl", average.tolerance > 0)],
    [figures["base-price"], formula.basePrice, t.per.kl],
    formula.cap === undefined ? [figures.cap, t.names.noCap] : [figures.cap, formula.cap, t.per.kl],
    [figures["base-unit"], Number(formula.baseUnit), unit],
    [figures["unit-price"], toYenNumber(price.fuel), unit],
    ...(net instanceof Refusal
      ? []
      : [
          [figures.island, toYenNumber(net.island), unit],
          [figures.subsidy, toYenNumber(net.subsidy), unit],
          [figures.net, toYenNumber(netOf(net)), unit],
        ]),
    ...closingRows(sheet, t, price, toDecimalText),
  ];
});

export const noticeTable = spilling((sheet, t, [monthField, areaField, exact]) => {
  const { area, month } = supplyArguments(sheet, monthField, areaField, undefined).query;
  const found = exactOnly(sheet, notice(sheet.book, area, month), isExactAsked(exact, calendarOf(sheet)));
  const { price, previousMonth } = found;
  const { figures } = t.names;
  const cell = (figure?: NoticeFigure): Value => (figure ? toYenNumber(figure.amount) : "");
  return [
    [
      t.aside(t.answers.noticeTitle, t.names.areas[area]),
      t.month(month),
      t.month(previousMonth),
      figures.difference,
      t.answers.unit,
    ],
    ...found.rows.map((row) => [
      noticeLabel(t, row, area),
      cell(row.current),
      cell(row.previous),
      cell(row.difference),
      unitOf(t, row.per, (row.difference ?? row.current).estimated),
    ]),
    [figures.window, t.period(windowOf(month)), t.period(windowOf(previousMonth))],
    [t.aside(t.answers.working, figures.average), averageSum(t, price)],
    [t.aside(t.answers.working, figures["unit-price"]), formulaSum(t, price)],
    [figures.note, t.answers.noticeDisclaimer],
    ...closingRows(sheet, t, found, toDecimalText),
  ];
});

function entryColumns({ names: { figures } }: Catalogue): string[] {
  return [figures.average, figures["unit-price"], figures.island, figures.subsidy, figures.net, figures.status];
}

function gapText(sheet: Sheet, t: Catalogue): string {
  sheet.onGap?.();
  return dotted([t.names.notOnRecord, oldRatesSign(sheet, t)]);
}

function entryValues(sheet: Sheet, t: Catalogue, { price }: Entry): Value[] {
  if (price instanceof Refusal) return ["", "", "", "", "", gapText(sheet, t)];
  const { net } = price;
  const netValues = net instanceof Refusal ? ["", "", ""] : [net.island, net.subsidy, netOf(net)].map(toYenNumber);
  return [price.average.yen, toYenNumber(price.fuel), ...netValues, statusText(sheet, t, price, toDecimalText)];
}

export const allAreasTable = spilling((sheet, t, [month, supply]) => {
  const { query, exact } = supplyArguments(sheet, month, undefined, supply);
  requireCurrentRates(sheet, exact);
  const { figures } = t.names;
  return [
    [t.billOf(query.month), ...entryColumns(t), figures["model-bill"], figures.status],
    ...acrossAreas(sheet.book, query, exact).map((entry) => [
      t.names.areas[entry.query.area],
      ...entryValues(sheet, t, entry),
      ...(entry.bill ? [entry.bill.total, statusText(sheet, t, entry.bill, String)] : ["", gapText(sheet, t)]),
    ]),
  ];
});

export const trendTable = spilling((sheet, t, [first, lastField, area, supply]) => {
  const { query, exact } = supplyArguments(sheet, first, area, supply);
  requireCurrentRates(sheet, exact);
  const last = readMonthField(lastField, calendarOf(sheet));
  requireMonthRange(query.month, last, `${query.month}..${last}`);
  return [
    [t.names.areas[query.area], ...entryColumns(t)],
    ...acrossMonths(sheet.book, query, last, exact).map((entry) => [
      t.month(entry.query.month),
      ...entryValues(sheet, t, entry),
    ]),
  ];
});
