import { format, getFormatDateInfo, tokenize } from "numfmt";
import { dateIn } from "../cells.js";
import { plainNumber } from "./shown-numbers.js";

const DAY_SECONDS = 86_400;
const EPOCH = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
/** Of 9999-12-31, Excel's last day. */
const LAST_SERIAL = 2_958_465;
/** A smaller serial is a time of day, which a column of times may have run on into the next days. */
const FIRST_DATE_SERIAL = 367;

const ERAS = [
  { from: "2019-05-01", yearZero: 2018, names: ["R", "令", "令和"] },
  { from: "1989-01-08", yearZero: 1988, names: ["H", "平", "平成"] },
  { from: "1926-12-25", yearZero: 1925, names: ["S", "昭", "昭和"] },
];

type Token = ReturnType<typeof tokenize>[number];

/** numfmt has no Japanese eras, so the day's era and its year are written into the format. */
function withEra(tokens: readonly Token[], day: string): string {
  const era = ERAS.find(({ from }) => day >= from);
  const spelled = ({ type, raw }: Token): string => {
    if (!era || type !== "DATETIME") return raw;
    if (/^g+$/i.test(raw)) return `"${era.names[Math.min(raw.length, 3) - 1]}"`;
    const year = String(Number(day.slice(0, 4)) - era.yearZero);
    return /^e+$/i.test(raw) ? `"${year.padStart(raw.length, "0")}"` : raw;
  };
  return tokens.map(spelled).join("");
}

/** The words that a format adds, such as 使用分 or UTC, without those that only spell a date. */
function wordsOf(tokens: readonly Token[]): string {
  const sectionEnd = tokens.findIndex(({ type }) => type === "BREAK");
  return tokens
    .slice(0, sectionEnd < 0 ? undefined : sectionEnd)
    .map(({ type, value }) => (["STRING", "ESCAPED", "CHAR"].includes(type) ? String(value) : ""))
    .join("")
    .replace(/^(?:[^\p{L}]|[年月日時分秒曜T])+/u, "")
    .trim();
}

function clockOf(seconds: number, showsSeconds: boolean): string {
  const twoDigits = (count: number): string => String(count % 60).padStart(2, "0");
  const hasSeconds = showsSeconds && seconds % 60 !== 0;
  const minutes = hasSeconds ? Math.floor(seconds / 60) : Math.round(seconds / 60);
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes)}${hasSeconds ? `:${twoDigits(seconds)}` : ""}`;
}

/**
 * A date is the text that its format shows, where that tells the whole date: `令和8年1月31日` or `2026年1月分`.
 * Where the format hides a part, or has a time, it is `2026/1/15`, `2026/1/15 0:00` or `0:30`.
 */
export function dateShower(code: string, countsFrom1904: boolean): (serial: number) => string {
  const tokens = tokenize(code);
  const { hours, minutes, seconds: showsSeconds, day: showsDay, month: showsMonth } = getFormatDateInfo(code);
  const showsTime = hours || minutes;
  const words = wordsOf(tokens);
  const withWords = (text: string): string => (words ? `${text} ${words}` : text);
  return (written) => {
    const isTime = showsTime && written < FIRST_DATE_SERIAL;
    const serial = countsFrom1904 && !isTime ? written + DAYS_TO_1904 : written;
    if (!(serial >= 0 && serial <= LAST_SERIAL) || (!isTime && written < FIRST_DATE_SERIAL))
      return plainNumber(written);
    // A serial's fraction may fall a little short of its minute.
    const step = showsSeconds ? 1 : 60;
    const total = Math.round((serial * DAY_SECONDS) / step) * step;
    const seconds = total % DAY_SECONDS;
    if (isTime) return withWords(clockOf(total === DAY_SECONDS ? total : seconds, showsSeconds));
    const day = new Date(EPOCH + total * 1000).toISOString().slice(0, 10);
    const plainDay = day.split("-").map(Number).join("/");
    if (showsTime || seconds !== 0) return withWords(`${plainDay} ${clockOf(seconds, showsSeconds)}`);
    const shown = format(withEra(tokens, day), total / DAY_SECONDS, { locale: "ja", throws: false }).trim();
    const read = dateIn(shown);
    const tellsMonth = showsMonth && !showsDay && read !== undefined && (words !== "" || `${read}-01` === day);
    return read === day || tellsMonth || shown.startsWith("昭和") ? shown : withWords(plainDay);
  };
}
