import type { RateBook } from "../../book/book.js";
import { eachMonth, type Month, runsOf } from "../../domain/calendar/month.js";
import { toDecimalText } from "../../domain/money/millis.js";
import { badWords } from "../../parse/problems.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import {
  type Programme,
  type SubsidyCalendar,
  subsidyCalendar,
  subsidyIn,
  type SubsidyMonth,
  subsidyRate,
} from "../../report/subsidy.js";
import type { Catalogue } from "../../text/catalogue.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import type { Table } from "../view.js";
import { CERTAIN, chargedKwh, perKwhText } from "./per-kwh.js";
import type { SubsidyResult } from "./results.js";
import { factText } from "./text.js";

/** Says that the month has no subsidy, and names the last one and the next. */
function noneNow(t: Catalogue, month: Month, { next, previous }: SubsidyCalendar): string {
  const text = factText[t.language].subsidy;
  const others = [...(next ? [text.next(next)] : []), ...(previous ? [text.ended(previous.last)] : [])];
  return others.length > 0 ? t.bracketed(text.none(month), others.join(text.and)) : text.none(month);
}

function headline(t: Catalogue, { fact, query }: FactQuestion, calendar: SubsidyCalendar, amount: string): string {
  const text = factText[t.language].subsidy;
  const { current, next } = calendar;
  if (query.supply === "extra-high") return text.noneAtExtraHigh;
  if (current && fact.when) return fact.when === "end" ? text.until(current.last) : text.from(current.first);
  if (current) return text.off(amount, query.month, current);
  if (next && fact.when === "end") return t.bracketed(text.until(next.last), text.startsLater(query.month, next.first));
  if (next && fact.when === "start") return t.bracketed(text.from(next.first), text.none(query.month));
  return noneNow(t, query.month, calendar);
}

function headlineOfMonths(t: Catalogue, months: readonly SubsidyMonth[], asked: Programme): string {
  const text = factText[t.language].subsidy;
  const runs = runsOf(months.filter(({ low }) => low > 0).map(({ month }) => month));
  return runs.length > 0 ? text.on(runs.map(([first, last]) => ({ first, last }))) : text.noneIn(asked);
}

function monthsTable(t: Catalogue, months: readonly SubsidyMonth[]): Table {
  const { low: lowName, high: highName } = t.names.supplies;
  const title = t.bracketed(
    t.list([...new Set(months.flatMap(({ names }) => names))]) || t.names.figures.subsidy,
    t.per.kwh,
  );
  const rows = months.map(({ month, low, high }) => [
    t.month(month),
    t.sen(low),
    high === undefined ? t.names.notOnRecord : t.sen(high),
  ]);
  const facts = rows.map(([label = "", value = "", high]) => ({ label, value, detail: `${highName} ${high}` }));
  return {
    type: "table",
    title,
    columns: [t.names.figures.month, lowName, highName],
    labelColumns: 1,
    rows,
    digest: { type: "facts", title, facts },
  };
}

export function subsidyAnswer(context: AnswerContext, question: FactQuestion): Answer<SubsidyResult> {
  const { book, t } = context;
  const text = factText[t.language].subsidy;
  const { query, kwh, last } = question;
  const { area, month, supply } = query;
  const rate = subsidyRate(book, query);
  const calendar = subsidyCalendar(book, area, month);
  const { knownThrough } = calendar;
  const programme = calendar.current ?? calendar.next ?? calendar.previous;
  const shown = last ? { first: month, last: last < knownThrough ? last : knownThrough } : programme;
  const months = shown ? eachMonth(shown.first, shown.last).flatMap((each) => subsidyIn(book, area, each) ?? []) : [];
  if (last && kwh !== undefined) throw badWords({ code: "misplaced", word: `${kwh}kWh` });
  const charged = kwh === undefined ? undefined : chargedKwh(context, question);
  const amount = charged && rate * charged.kwh;
  const amountText = amount === undefined ? perKwhText(t, rate) : t.yen(t.sen(amount));

  const result: SubsidyResult = {
    ...priced(context, "subsidy", query, CERTAIN, String),
    supply,
    unitPrice: toDecimalText(rate),
    from: programme?.first ?? null,
    to: programme?.last ?? null,
    results: months.map(({ month, low, high }) => ({
      month,
      low: toDecimalText(low),
      high: high === undefined ? null : toDecimalText(high),
    })),
    knownThrough,
    ...(amount !== undefined && { kwh: String(kwh), amount: toDecimalText(amount) }),
  };
  const view = pricedView(context, query, CERTAIN, {
    figure:
      last && shown && supply !== "extra-high"
        ? headlineOfMonths(t, months, shown)
        : headline(t, question, calendar, amountText),
    subject: joinedByDots([
      t.names.figures.subsidy,
      t.names.areas[area],
      !last && t.billOf(month),
      t.names.supplies[supply],
      charged && `${t.whole(charged.kwh)} kWh × ${t.sen(rate)}`,
    ]),
    blocks: months.length > 0 ? [monthsTable(t, months)] : [],
  });
  const notes = [text.knownThrough(knownThrough), ...(charged?.notes ?? []), text.monthOfUse];
  view.notes.push(...notes);
  result.notes.push(...notes);
  return { result, view };
}

/** Callers use 激変緩和 both for that programme and for any subsidy, so the answer about a later month also says when it ran. */
export function olderProgrammeNamed(book: RateBook, t: Catalogue, typed: string, month: Month): string[] {
  const { subsidies } = book.tables;
  const name = subsidies.find(({ programme }) => programme && typed.includes(programme))?.programme;
  const months = subsidies
    .filter(({ programme }) => programme === name)
    .map((row) => row.month)
    .sort();
  const [first, last] = [months[0], months.at(-1)];
  const isOver = name && first && last && last < month && subsidies.some((row) => row.month > last);
  return isOver ? [factText[t.language].subsidy.olderName(name, { first, last })] : [];
}
