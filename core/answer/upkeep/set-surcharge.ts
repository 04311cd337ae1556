import type { RateBook, RowsByTable } from "../../book/book.js";
import { surchargeFor } from "../../book/lookup.js";
import { addMonths, type Month } from "../../domain/calendar/month.js";
import type { UnitPriceQuery } from "../../fuel/query.js";
import type { MonthEntry } from "../../parse/question/set-question.js";
import { JA } from "../../text/basics.js";
import type { Catalogue } from "../../text/catalogue.js";
import type { Language } from "../../text/language.js";
import type { Fact } from "../view.js";

const en = {
  label: "Renewable surcharge",
  months: (first: Month, last: Month): string => `every area, from the ${first} bill through the ${last} bill`,
  notMay: (month: Month): string =>
    `Warning: the surcharge changes with the May bill, and this starts with ${month}. Check the month.`,
  replaces: (rate: string): string => `This replaces the surcharge on record: ${rate}.`,
};

const ja: typeof en = {
  label: "再エネ賦課金",
  months: (first, last) => `全エリア、${JA.billOf(first)}から${JA.billOf(last)}まで`,
  notMay: (month) =>
    `注意：再エネ賦課金は毎年5月分から変わりますが、${JA.billOf(month)}からの登録になっています。年月をご確認ください。`,
  replaces: (rate) => `収録済みの再エネ賦課金（${rate}）を置き換えます。`,
};

const surchargeText: Record<Language, typeof en> = { en, ja };

/** The surcharge is set for a year of bills, from May to April. */
export function lastSurchargeMonth(first: Month): Month {
  return addMonths(first, (16 - Number(first.slice(5))) % 12);
}

export function surchargeFacts(t: Catalogue, { month, surcharge }: MonthEntry): Fact[] {
  if (surcharge === undefined) return [];
  const { label, months } = surchargeText[t.language];
  return [{ label, value: t.withUnit(t.sen(surcharge), t.per.kwh), detail: months(month, lastSurchargeMonth(month)) }];
}

export function warningsOnSurcharge(
  t: Catalogue,
  book: RateBook,
  { surcharges }: RowsByTable,
  { area, month }: UnitPriceQuery,
): string[] {
  if (!surcharges) return [];
  const text = surchargeText[t.language];
  const recorded = surchargeFor(book, "renewable", area, month);
  return [
    ...(month.endsWith("-05") ? [] : [text.notMay(month)]),
    ...(recorded ? [text.replaces(recorded.yen_per_kwh)] : []),
  ];
}
