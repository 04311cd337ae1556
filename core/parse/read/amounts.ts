import { Exact } from "../../domain/money/exact.js";
import type { Amount } from "../slots/values.js";
import { NUMBER, plainNumber } from "./quantities.js";
import { matchAt } from "./token.js";

const AMOUNT = new RegExp(
  `(?:(?<sign>[-+▲△]) ?)?(?<currency>[$¥])?(?<lateSign>[-▲△])?(?<digits>${NUMBER})(?:/(?<of>\\d+))?` +
    "(?:円(?<sen>\\d\\d?)銭| ?(?<unit>%|ドル|円|銭|yen)|(?<days>日))?(?:/(?<per>kwh|kl|t|bbl|バレル|トン|\\$|ドル|契約|contract))?" +
    "(?![\\da-z/]|[-.]\\d)",
  "iy",
);

const UNITS: Record<string, Amount["unit"]> = { "%": "percent", $: "dollars", ドル: "dollars", 日: "days", "": "" };
const PER: Record<string, string> = { バレル: "bbl", トン: "t", ドル: "$", 契約: "contract" };

/** Nothing where the parts disagree, as in `$80円` or `1.5円20銭`. */
export function amountAt(text: string, start: number): Amount | undefined {
  const groups = matchAt(AMOUNT, text, start)?.groups;
  if (!groups) return undefined;
  const { sign, lateSign, currency, digits = "", of, sen, per } = groups;
  const suffix = groups.unit ?? groups.days ?? (sen && "円");
  const unit = UNITS[suffix ?? currency ?? ""] ?? "yen";
  if ((sign && lateSign) || (sen && digits.includes(".")) || (currency && (UNITS[currency] ?? "yen") !== unit))
    return undefined;
  let size = plainNumber(digits);
  if (sen) size = new Exact(sen).dividedBy(100).plus(size).toFixed();
  if (suffix === "銭") size = new Exact(size).dividedBy(100).toFixed();
  const mark = sign ?? lateSign ?? "";
  return {
    end: AMOUNT.lastIndex,
    sign: mark === "" || mark === "+" ? mark : "-",
    size,
    unit,
    per: per && (PER[per] ?? per.toLowerCase()),
    of,
  };
}
