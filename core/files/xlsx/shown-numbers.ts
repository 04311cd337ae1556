import { format, getFormatInfo } from "numfmt";
import { Exact } from "../../domain/money/exact.js";

const MINUS = /[-−－▲△(（]/;
const NUMBERS = /\d[\d,]*(?:\.\d*)?|\.\d+/g;

/** Excel keeps 15 digits, and so must we, or 0.1 + 0.2 would show. */
export function plainNumber(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(15)));
}

/** Puts all of a number's digits in place of the rounded ones. Undefined where the text does not show the number. */
function unrounded(shown: string, size: string): string | undefined {
  // The digits of 0000-0000 or 0000年00月 stand apart, but are all there.
  if (/^\d+$/.test(size) && shown.replace(/\D/g, "").replace(/^0+(?=.)/, "") === size && !shown.includes("."))
    return shown;
  for (const { 0: digits, index } of shown.matchAll(NUMBERS)) {
    const number = new Exact(digits.replace(/,|\.$/g, ""));
    if (number.equals(size)) return shown;
    const rounded = new Exact(size).toDecimalPlaces(digits.split(".")[1]?.length ?? 0, Exact.ROUND_HALF_UP);
    if (number.equals(rounded)) return shown.slice(0, index) + size + shown.slice(index + digits.length);
  }
  return undefined;
}

/** What a number format shows, such as `▲9.10`, `10kVA` or `00123`, but never rounded and never without its sign. */
export function numberShower(code: string): (value: number) => string {
  const { type, scale } = getFormatInfo(code);
  if (type === "scientific" || type === "fraction") return plainNumber;
  return (value) => {
    const size = new Exact(plainNumber(Math.abs(value))).times(plainNumber(scale)).toFixed();
    const shown = unrounded(format(code, value, { throws: false }).trim(), size);
    if (shown === undefined) return plainNumber(value);
    // A format may show a negative number only by its colour.
    return value < 0 && !MINUS.test(shown.replace(/[(（]\D*[)）]/g, "")) ? `-${shown}` : shown;
  };
}
