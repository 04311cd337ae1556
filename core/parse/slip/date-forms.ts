import { spelledYear } from "../read/dates/dates.js";
import { withPlainDates } from "../read/normalize.js";
import { type Mend, mended } from "./misread-letters.js";

// Slips print dates in more forms than a command takes. These rewrite them.

const MONTH = "(?:0?[1-9]|1[0-2])";
const DAY = "(?:0?[1-9]|[12]\\d|3[01])";
const NAME_OF_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]*(?:ary|ch|il|ust|ber)|[eyt])?\\b";
const NO_UNIT = "(?![\\d.]|-\\d| ?(?:円|k|%))";

const DATE_MENDS: Mend[] = [
  // The year may follow the month, or have a field of its own.
  [new RegExp(`(?<![\\d年])(${MONTH}月分?) ?\\((20\\d\\d年|令和\\d\\d?年)\\)`, "g"), "$2$1 "],
  [new RegExp(`(?<![\\d/.-])(${MONTH})/(20\\d\\d)(?![\\d/.-])`, "g"), "$2/$1"],
  [new RegExp(`^(?:請求|対象)?年[: ]+(20\\d\\d)年? *(?:請求|対象)?月[: ]+(${MONTH})月?$`, "g"), "$1年$2月分"],
  [/(?<=\d{4}-\d\d-\d\d)\/(?=\d{4}-)/g, "~"],
  [/(?<=期間[: ]{0,3})([01]\d)([0-3]\d) ?[-~] ?([01]\d)([0-3]\d)(?!\d)/g, "$1/$2~$3/$4"],
  // 09.07-10.06, 09-07~10-06 and 2026.09.07-10.06 are periods.
  [new RegExp(`(?<![\\d.,-])(${MONTH})\\.(${DAY}) ?[-~] ?(${MONTH})\\.(${DAY})${NO_UNIT}`, "g"), "$1/$2~$3/$4"],
  [new RegExp(`(?<![\\d.,-])(${MONTH})-(${DAY}) ?~ ?(${MONTH})-(${DAY})${NO_UNIT}`, "g"), "$1/$2~$3/$4"],
  [new RegExp(`(\\d\\.${MONTH}\\.${DAY}) ?[-~] ?(${MONTH})\\.(${DAY})${NO_UNIT}`, "g"), "$1~$2/$3"],
  [
    new RegExp(
      `(?<![\\w,./:-]|${NAME_OF_MONTH} )(${DAY})(?:st|nd|rd|th)?[- ](${NAME_OF_MONTH})(?! \\d\\d?\\b)\\.?(?:-(?=\\d{4}))?`,
      "gi",
    ),
    "$2 $1 ",
  ],
  [new RegExp(`\\b(${NAME_OF_MONTH}\\.? ${DAY}) *,? +(?=20\\d\\d\\b)`, "gi"), "$1, "],
  [/(?<=\d) {2,}/g, " "],
];

const YEAR_LAST = /(?<![\d/.])(\d\d?)[/.](\d\d?)[/.](20\d\d)(?!\d)/g;

/** 10/19/2026 or 19/10/2026. They stay as they are unless only one order makes dates that are a month or so apart. */
function withYearsFirst(text: string): string {
  const dates = [...text.matchAll(YEAR_LAST)];
  const [only, another] = [1, 2].filter((place) => {
    const counts = dates.map((date) => Number(date[3]) * 12 + Number(date[place]));
    return dates.every((date) => Number(date[place]) <= 12) && Math.max(...counts) - Math.min(...counts) <= 2;
  });
  return only && !another ? text.replace(YEAR_LAST, only === 1 ? "$3/$1/$2" : "$3/$2/$1") : text;
}

/** `8年1月` counts from 令和, and `26年1月` from 2000. A year that could be either stays as it is. */
function withWholeYears(text: string): string {
  return text
    .replace(
      /(?<![\d和成rh.])(\d\d?)年(?=\d\d?月)/gi,
      (_, shortYear: string) => `${spelledYear({ shortYear }) ?? shortYear}年`,
    )
    .replace(/(?<![\d/.-]|[rh] ?)([12]\d([/.])\d\d?\2\d\d?)(?![\d/.])/gi, "20$1");
}

export function withUsualDates(text: string): string {
  return withPlainDates(mended(withWholeYears(withYearsFirst(text)), DATE_MENDS));
}
