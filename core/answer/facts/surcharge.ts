import { surchargesFor } from "../../bill/surcharges.js";
import type { RateBook } from "../../book/book.js";
import { surchargeFor } from "../../book/lookup.js";
import type { Row } from "../../book/tables.js";
import type { Area } from "../../domain/areas.js";
import { addMonths, eachMonth, type Month, monthsApart } from "../../domain/calendar/month.js";
import { recordedToMillis, toDecimalText } from "../../domain/money/millis.js";
import { floorToYen } from "../../domain/money/rounding.js";
import type { FactQuestion } from "../../parse/question/fact-question.js";
import { type Answer, type AnswerContext, joinedByDots, priced } from "../answer.js";
import { pricedView } from "../priced-view.js";
import { meaningText } from "./meanings.js";
import { CERTAIN, chargedKwh, perKwhText } from "./per-kwh.js";
import type { SurchargeResult } from "./results.js";
import { factText } from "./text.js";

/** The row in force. Throws, as a bill does, where the month's rate is not known. */
export function renewableRow(book: RateBook, area: Area, month: Month): Row<"surcharges"> {
  surchargesFor(book, { area, month });
  return surchargeFor(book, "renewable", area, month) as Row<"surcharges">;
}

export function surchargeAnswer(context: AnswerContext, question: FactQuestion): Answer<SurchargeResult> {
  const { book, t } = context;
  const text = factText[t.language].surcharge;
  const { fact, query, kwh, last } = question;
  const { area } = query;
  // A rate runs from May's bill, so a year or a fiscal year goes by the rate that most of it has.
  const month = last ? addMonths(query.month, Math.ceil(monthsApart(query.month, last) / 2)) : query.month;
  const { from, to, yen_per_kwh: yen } = renewableRow(book, area, month);
  const rate = recordedToMillis(yen);
  const charged = kwh === undefined ? undefined : chargedKwh(context, question);
  const amount = charged && floorToYen(rate * charged.kwh);
  const spanOf = (row: { from: Month; to: Month }): string =>
    factText[t.language].bills({ first: row.from, last: row.to });
  const previous = surchargeFor(book, "renewable", area, addMonths(from, -1));
  const rateText = perKwhText(t, rate);
  const figures = {
    end: text.changesAfter(to, rateText),
    start: text.since(from, rateText),
    now: t.bracketed(rateText, spanOf({ from, to })),
  };

  const around = eachMonth(
    last && query.month < from ? query.month : addMonths(from, -1),
    last && last > to ? last : addMonths(to, 1),
  );
  const rows = new Set(around.flatMap((each) => surchargeFor(book, "renewable", area, each) ?? []));
  const solar = surchargeFor(book, "solar", area, month);
  const newest = [...rows].at(-1)?.to ?? to;
  const notes = [
    ...(charged?.notes ?? []),
    ...(solar ? [text.solarToo(perKwhText(t, recordedToMillis(solar.yen_per_kwh)))] : []),
    ...(around.some((each) => each > newest) ? [text.nextUnknown(addMonths(newest, 1))] : []),
  ];
  const result: SurchargeResult = {
    ...priced(context, "surcharge", { area, month }, CERTAIN, String),
    unitPrice: toDecimalText(rate),
    from,
    to,
    ...(amount !== undefined && { kwh: String(kwh), amount: String(amount) }),
  };
  const facts = [...rows].map((row) => ({
    label: spanOf(row),
    value: perKwhText(t, recordedToMillis(row.yen_per_kwh)),
  }));
  const view = pricedView(context, query, CERTAIN, {
    figure: amount === undefined ? figures[fact.when ?? "now"] : t.yen(t.whole(amount)),
    subject: joinedByDots([
      t.names.lines.renewable,
      !last && t.billOf(month),
      charged
        ? text.forUse(charged.kwh, rateText)
        : previous && factText[t.language].prices.before(t.sen(recordedToMillis(previous.yen_per_kwh))),
    ]),
    blocks: [
      { type: "facts", facts },
      { type: "script", title: t.answers.readOut, text: meaningText[t.language].surcharge },
    ],
  });
  view.notes.push(...notes);
  result.notes.push(...notes);
  return { result, view };
}
