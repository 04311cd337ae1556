import { plainView } from "../../core/answer/answer.js";
import { askCommand, catalogueOf } from "../../core/answer/ask.js";
import type { Context } from "../../core/answer/context.js";
import type { Fact, View } from "../../core/answer/view.js";
import { reachOf } from "../../core/book/book.js";
import { builtInBook } from "../../core/book/built-in.js";
import type { Area } from "../../core/domain/areas.js";
import { addMonths, eachMonth, tokyoMonth, tokyoTime, type Month } from "../../core/domain/calendar/month.js";
import { contractWord, modelHousehold } from "../../core/domain/contract.js";
import { slackText } from "./text.js";
import { withoutWorking } from "./view-blocks.js";

/** A post that the channel gets once. */
export interface News {
  id: `${Month}-${"new" | "overdue"}`;
  view: View;
}

type ChannelContext = Context & { area: Area };

// Import prices for next month's bills are published by the end of last month. The extra days allow for holidays.
const OVERDUE_FROM_DAY = 5;
// A published unit price can be entered before its month's import prices.
const MONTHS_AHEAD = 2;

function modelBillFact(context: ChannelContext, month: Month): Fact {
  const { contract, kwh } = modelHousehold(context.area);
  const household = `${contractWord(contract)} ${kwh}kWh`.trim();
  const { result, view } = askCommand("bill", `${household} ${month} regulated`, context);
  const label = slackText[view.language].modelBill(household);
  return { label, value: view.figure, detail: result.ok ? view.qualifier : view.subject };
}

function newMonth(context: ChannelContext, month: Month): News[] {
  const { result, view } = askCommand("fuel", month, context);
  if (!result.ok) return [];
  const t = catalogueOf("", context);
  const text = slackText[t.language];
  const subject = `${text.newMonth(t.billOf(month))}\n${view.subject}`;
  const qualifier = view.tone === "exact" ? text.notAnEstimate : view.qualifier;
  return [
    { id: `${month}-new`, view: withoutWorking({ ...view, qualifier, subject }, [modelBillFact(context, month)]) },
  ];
}

/** No post where the month has a price. */
function overdue(context: ChannelContext, month: Month): News[] {
  const { result, view: refusal } = askCommand("fuel", month, context);
  if (result.ok) return [];
  const t = catalogueOf("", context);
  const text = slackText[t.language];

  const view = plainView(t, {
    figure: text.overdue(t.billOf(month)),
    subject: text.overdueSubject,
    forAdmins: refusal.forAdmins,
  });
  return [{ id: `${month}-overdue`, view }];
}

/** Every post that is due now, including those already sent. Past months are left out, except the newest on record. */
export function monthNews(context: ChannelContext): News[] {
  const { book, now } = context;
  const thisMonth = tokyoMonth(now);
  const nextMonth = addMonths(thisMonth, 1);
  const { newest } = reachOf(book);
  const later = (one: Month, other: Month): Month => (one > other ? one : other);
  const first = later(reachOf(builtInBook()).newest, thisMonth);
  const months = eachMonth(first > newest ? newest : first, later(newest, addMonths(thisMonth, MONTHS_AHEAD)));
  const news = months.flatMap((month) => newMonth(context, month));
  const isLate = Number(tokyoTime(now).slice(8, 10)) >= OVERDUE_FROM_DAY;
  return isLate ? [...news, ...overdue(context, nextMonth)] : news;
}
