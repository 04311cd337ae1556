import type { Month } from "../../domain/calendar/month.js";
import { LIMITS } from "../../domain/limits.js";
import { JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";
import { quotedEn, quotedJa } from "../../text/masked.js";
import type { Wording } from "../../text/wording.js";

/** A month, a day or a period that cannot be read. */
export type DateProblem =
  | {
      code:
        | "month"
        | "range"
        | "backwards"
        | "period-too-long"
        | "trend-too-long"
        | "length-needs-dates"
        | "ambiguous-move";
      word: string;
    }
  | { code: "day-or-days"; word: string; count: string }
  | { code: "date-or-use"; word: string; number: string }
  | { code: "period-of-other-month"; word: string; billed: Month; asked: Month };

const en: Wording<DateProblem> = {
  month: ({ word }) => `${quotedEn(word)} does not name one month. Write the year and the month, as in 2026-01.`,
  "day-or-days": ({ word, count }) =>
    `${quotedEn(word)} could be a date or a part month. Give the month alone, or add days=${count} for a part month.`,
  "date-or-use": ({ word, number }) =>
    `In ${quotedEn(word)}, ${number} could be a year, a day or a use. Write the year in full, or ${number}kWh.`,
  range: ({ word }) =>
    `${quotedEn(word)} needs two months, as in 2025-04..2026-03, or two days, as in 2026-10-15..2026-11-13.`,
  backwards: ({ word }) => `${quotedEn(word)} ends before it starts.`,
  "period-too-long": ({ word }) =>
    `${quotedEn(word)} is longer than one bill's period, which is at most ${LIMITS.periodDays} days.`,
  "trend-too-long": ({ word }) => `${quotedEn(word)} is more than the limit of ${LIMITS.trendMonths} months.`,
  "period-of-other-month": ({ word, billed, asked }) =>
    `${quotedEn(word)} belongs to the ${billed} bill, not ${asked}.`,
  "length-needs-dates": ({ word }) =>
    `${quotedEn(word)} is not an ordinary month. Give the first and last day of use, or days=15/30.`,
  "ambiguous-move": ({ word }) => `${quotedEn(word)} could be move-in or move-out. Say which.`,
};

const ja: typeof en = {
  month: ({ word }) => `${quotedJa(word)}では年月を特定できません。2026-01 や 2026年1月 のように指定してください。`,
  "day-or-days": ({ word, count }) =>
    `${quotedJa(word)}は日付にも日割の日数にも読めます。月だけを指定するか、日割なら 日割=${count} を付けてください。`,
  "date-or-use": ({ word, number }) =>
    `${quotedJa(word)}の${number}は年・日・使用量のどれにも読めます。年は4桁で、使用量は ${number}kWh と指定してください。`,
  range: ({ word }) =>
    `${quotedJa(word)}は、2025-04..2026-03 のように月どうしか、2026-10-15..2026-11-13 のように日付どうしで指定してください。`,
  backwards: ({ word }) => `${quotedJa(word)}は終わりが始まりより前になっています。`,
  "period-too-long": ({ word }) => `${quotedJa(word)}は1回の請求期間（最長${LIMITS.periodDays}日）を超えています。`,
  "trend-too-long": ({ word }) => `${quotedJa(word)}は上限の${LIMITS.trendMonths}か月を超えています。`,
  "period-of-other-month": ({ word, billed, asked }) =>
    `${quotedJa(word)}は${JA.billOf(asked)}ではなく、${JA.billOf(billed)}の期間です。`,
  "length-needs-dates": ({ word }) =>
    `${quotedJa(word)}は通常の1か月と異なります。ご使用期間か 日割=15/30 を指定してください。`,
  "ambiguous-move": ({ word }) =>
    `${quotedJa(word)}は入居と退去のどちらでしょうか。「入居」か「退去」で指定してください。`,
};

export const dateProblemText: Record<Language, typeof en> = { en, ja };
