import { factWithSlipTerm, joinedByDots } from "../answer/answer.js";
import { billSubject, lineLabel } from "../answer/bill/bill-lines.js";
import { scriptFor } from "../answer/bill/script/script.js";
import { labelOf } from "../answer/view.js";
import { priceBill } from "../bill/bill.js";
import { toYenNumber } from "../domain/money/millis.js";
import { billArguments, compareArguments } from "../parse/fields/arguments.js";
import { compareOnAnyReadingDay } from "../report/reading-days.js";
import { closingRows, spilling } from "./spill.js";
import { exactOnly } from "./status.js";

export const billTable = spilling((sheet, t, [contract, kwh, month, area, options]) => {
  const { request, exact } = billArguments(sheet, contract, kwh, month, area, options);
  const bill = exactOnly(sheet, priceBill(sheet.book, request), exact);
  const lines = bill.lines.map((line) => [
    joinedByDots([
      labelOf(factWithSlipTerm(t, (u) => lineLabel(u, line, bill), "")),
      line.period && t.period(line.period),
    ]),
    toYenNumber(line.amount),
    line.kwh ?? "",
    line.rate === undefined ? "" : toYenNumber(line.rate),
    line.block ? toYenNumber(line.block) : "",
  ]);
  return [
    [t.answers.item, t.answers.amount, "kWh", t.answers.rate, bill.rates.blockKwh > 0 ? t.answers.ofWhichBlock : ""],
    [t.names.figures.total, bill.total, request.kwh],
    ...lines,
    [t.answers.thisBill, billSubject(t, bill)],
    ...closingRows(sheet, t, bill, String),
  ];
});

export const compareTable = spilling((sheet, t, [contract, kwh, month, otherKwh, otherMonth, area, options]) => {
  const { request, other, exact } = compareArguments(sheet, {
    contract,
    kwh,
    month,
    otherKwh,
    otherMonth,
    area,
    options,
  });
  const comparison = exactOnly(sheet, compareOnAnyReadingDay(sheet.book, request, other), exact);
  return [
    [t.answers.thisBill, comparison.bill.total, billSubject(t, comparison.bill)],
    [t.answers.otherBill, comparison.other.total, billSubject(t, comparison.other)],
    [t.names.figures.difference, comparison.difference],
    ...comparison.causes.map(({ id, amount }) => [t.names.causes[id], toYenNumber(amount)]),
    [t.answers.readOut, scriptFor(t, comparison)],
    ...closingRows(sheet, t, comparison, String),
  ];
});
