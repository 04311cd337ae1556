import type { Bill } from "../../bill/bill.js";
import { readingDayOf } from "../../bill/reading-day.js";
import { addMonths } from "../../domain/calendar/month.js";
import { WHOLE } from "../../domain/money/share.js";
import { spelled } from "../../parse/slots/table.js";
import type { Catalogue } from "../../text/catalogue.js";
import { followUp } from "../answer.js";
import type { FollowUp } from "../view.js";

/** A bill's dates stay behind in a comparison, so the buttons pass its reading day on to the other month. */
export function comparisons(t: Catalogue, { request, rates }: Bill, words: string): FollowUp[] {
  const { month, period, move } = request;
  const isWholeMonth = period && !move && rates.share === WHOLE;
  const day = isWholeMonth && (readingDayOf(request) ?? Number(period.first.slice(8)));
  const against = (back: number): string =>
    `${words} vs ${addMonths(month, -back)}${day ? ` ${spelled({ readingDay: day })}` : ""}`;
  return [followUp(t, "vs-month", against(1)), followUp(t, "vs-year", against(12))];
}
