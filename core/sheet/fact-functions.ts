import { joinedByDots } from "../answer/answer.js";
import { priceLabel, priceUnit } from "../answer/facts/price-labels.js";
import { type Surcharge, surchargesFor } from "../bill/surcharges.js";
import { toDecimalText, toYenNumber } from "../domain/money/millis.js";
import { isMetered } from "../domain/supply.js";
import { planOf } from "../fuel/plan-rule.js";
import { subsidyTerm } from "../fuel/subsidy.js";
import { areaOf, calendarOf } from "../parse/fields/arguments.js";
import { readAreaField, readContractWords, readMonthField, readWordsField } from "../parse/fields/fields.js";
import { badWords } from "../parse/problems.js";
import { contractOf } from "../parse/question/bill-setup.js";
import { withDefaultPlan } from "../parse/question/default-plan.js";
import { planToList } from "../parse/question/plan-choice.js";
import { withWords } from "../parse/read/words.js";
import { slotsBut, slotsOf } from "../parse/slots/table.js";
import { certaintyOfRows, tariffInMonth } from "../report/tariff-in-month.js";
import { planWithRetailer } from "../text/plan-name.js";
import { queryOf } from "./fuel-columns.js";
import { monthly } from "./price-readers.js";
import { closingRows, spilling } from "./spill.js";
import { exactOnly, isExact } from "./status.js";

export const surchargeRates = monthly(({ book, area }, read, [month]) => {
  const [renewable] = surchargesFor(book, { area, month: read.month.of(month) }) as [Surcharge];
  return toYenNumber(renewable.rate);
});

export const subsidyRates = monthly((sheet, read, [month, area, supply]) => {
  const words = read.supply.of(supply);
  const query = queryOf(sheet, read, month, area, words);
  if (!isMetered(query.supply)) throw badWords({ code: "misplaced", word: words.typed.supply ?? query.supply });
  const term = subsidyTerm(sheet.book, query, planOf(sheet.book, query));
  return toYenNumber(term ? -exactOnly(sheet, term, words.meanings.exact).amount : 0);
});

/** A plan's prices, with the contract's basic or minimum charge first. */
export const priceListTable = spilling((sheet, t, [contractField, monthField, areaField, options]) => {
  const { book } = sheet;
  const calendar = calendarOf(sheet);
  const given = withWords(
    readWordsField(options, slotsBut(slotsOf("price-list"), "month", "size"), calendar),
    readContractWords(contractField, calendar),
  );
  const place = {
    area: areaOf(sheet, readAreaField(areaField, calendar), given),
    month: readMonthField(monthField, calendar),
  };
  const words = withDefaultPlan(book, given, place);
  const contract = contractOf(words);
  const { plan, rows } = tariffInMonth(book, { ...place, contract, plan: planToList(words, place.area, contract) });
  const certainty = exactOnly(sheet, certaintyOfRows(rows, undefined), words.meanings.exact);
  const { figures } = t.names;
  return [
    [t.answers.item, t.answers.rate, t.answers.unit, figures.status],
    ...rows.map((row) =>
      Number.isNaN(row.price)
        ? [priceLabel(t, row), t.names.notOnRecord]
        : [
            priceLabel(t, row),
            toYenNumber(row.price),
            priceUnit(t, row),
            isExact(sheet, { ...row, remarks: [] }) ? "exact" : "estimated",
          ],
    ),
    [t.names.causes.plan, joinedByDots([planWithRetailer(t, plan), t.names.areas[place.area], t.billOf(place.month)])],
    ...closingRows(sheet, t, certainty, toDecimalText),
  ];
});
