import { Exact } from "../domain/money/exact.js";
import { dateAt, dayFromSerial } from "../parse/read/dates/dates.js";
import { normalize, withPlainDates } from "../parse/read/normalize.js";
import { NUMBER } from "../parse/read/quantities.js";
import { folded } from "./headings.js";

// Cells as people and Excel write them. Each reader gives undefined for what it cannot read, for its caller to refuse.

const LONGEST_VALUE = 200;

/** Stands for a workbook's formula that has no saved value. */
export const NOT_CALCULATED = "#UNCALCULATED!";

/** `#N/A`, `#REF!` and the like, or the `####` of a narrow column. */
export function isErrorCell(cell: string): boolean {
  return /^\s*(#(N\/A|[\p{L}\d/_]+[!?]|#+)|Err:\d{3})\s*$/u.test(cell);
}

/** In half-width lower case, without the spaces around it. */
export function plainCell(cell: string): string {
  return cell.length > LONGEST_VALUE ? cell : normalize(cell).trim().toLowerCase();
}

/** A month as `2026-01` or a day as `2026-01-15`. A time of day is dropped; the year must be there. */
export function dateIn(cell: string): string | undefined {
  const text = withPlainDates(plainCell(cell)).replace(
    /[ t]\d\d?:\d\d(:\d\d(\.0+)?)?( ?[ap]m)?(\+09:?00)?$|t00:00(:00(\.0+)?)?z$/,
    "",
  );
  if (/^\d{5}$/.test(text)) return dayFromSerial(Number(text));
  // Excel shows 2026.10 as 2026.1, which is no month, and 2026-01 as Jan-26, which is one.
  if (/^\d{4}\.1$/.test(text) || !/\d{4}|^(令和|平成|[rh] ?[\d元]|[a-z]{3}-\d\d$)/.test(text)) return undefined;
  const date = dateAt(text, 0, { newest: "2000-01" });
  return date?.end === text.length ? (date.day ?? date.month) : undefined;
}

export interface NumberStyle {
  hasDecimalCommas?: boolean;
  /** Never in the thousands, so that `1,234` is a fraction where commas are decimal. */
  isSmall?: boolean;
}

export interface CellNumber {
  /** Decimal text, with `-` where negative. */
  value: string;
  /** What the cell has beside the number, folded, for `scaleOf`; often empty. */
  unit: string;
}

const SIGNED =
  /^(?<before>[-+±▲△]?) ?(?<yen>[¥\\]?) ?(?<after>[-▲△]?)(?<digits>\d(?:[\d,. ]*\d)?(?:e[-+]\d\d?)?) ?(?<unit>.*)$/;
const ONLY_DIGITS = new RegExp(`^${NUMBER}$`);

function decimalOf(written: string, { hasDecimalCommas, isSmall }: NumberStyle): string | undefined {
  let digits = written.replace(/ (?=\d{3}(?!\d))/g, hasDecimalCommas ? "" : ",");
  if (hasDecimalCommas) {
    // 1.230 is either a thousand and more, or one and a bit.
    if (!isSmall && /^[1-9]\d{0,2}\.\d{3}$/.test(digits)) return undefined;
    if (isSmall || /,\d\d?(e.*)?$/.test(digits)) digits = digits.replace(/[.,](?=\d{3}\b.*,)/g, "").replace(",", ".");
  }
  if (/^\d(\.\d+)?e[-+]\d\d?$/.test(digits)) return new Exact(digits).toFixed();
  return ONLY_DIGITS.test(digits) ? digits.replaceAll(",", "") : undefined;
}

/** `1,234.5`, `▲1.20`, `(1.20)`, `¥7,466`, `250kWh`, `1円14銭`. */
export function numberIn(cell: string, style: NumberStyle = {}): CellNumber | undefined {
  if (cell.length > LONGEST_VALUE) return undefined;
  const text = plainCell(cell)
    .replace(/^'(?=[-+])/, "")
    .replace(/^\(([¥\\]?\d[^()]*)\)$/, "-$1")
    .replace(/(?<![.\d,])([\d,]+)円(\d\d?)銭/, (_, yen: string, sen: string) => `${yen}.${sen.padStart(2, "0")}円`);
  const { before = "", yen, after = "", digits = "", unit = "" } = SIGNED.exec(text)?.groups ?? {};
  const size = decimalOf(digits, style);
  const isZero = Number(size) === 0;
  if (size === undefined || (before && after) || (before === "±" && !isZero)) return undefined;
  return {
    value: /[-▲△]/.test(before + after) && !isZero ? `-${size}` : size,
    unit: (yen && !unit.startsWith("円") ? "円" : "") + (unit.includes("-") ? unit : folded(unit)),
  };
}
