import { type Millis, toDecimalText, YEN } from "../domain/money/millis.js";

export interface NumberFormats {
  /** `7,466` */
  whole: (value: number) => string;
  /** `+169` */
  signedWhole: (value: number) => string;
  /** `2,204.40` */
  sen: (amount: Millis) => string;
  /** `55`, with no sen where there are none. */
  yenOnly: (amount: Millis) => string;
  /** `+1.06` */
  signed: (amount: Millis) => string;
  /** Any decimal text, with its thousands marked. */
  decimal: (text: string) => string;
}

/** By hand and not with Intl, which is slow to load and cannot print ▲. */
export function numberFormats(minus: string): NumberFormats {
  const decimal = (text: string): string => {
    const start = text.startsWith("-") ? 1 : 0;
    let end = text.includes(".") ? text.indexOf(".") : text.length;
    let tail = text.slice(end);
    for (; end - start > 3; end -= 3) tail = `,${text.slice(end - 3, end)}${tail}`;
    return (start ? minus : "") + text.slice(start, end) + tail;
  };
  // Most figures of a bill are too small to need a comma or a sign.
  const whole = (value: number): string => (value >= 0 && value < 1000 ? String(value) : decimal(String(value)));
  const sen = (amount: Millis): string => {
    const text = toDecimalText(amount);
    return amount >= 0 && amount < 1000 * YEN ? text : decimal(text);
  };
  return {
    decimal,
    whole,
    sen,
    yenOnly: (amount) => sen(amount).replace(/\.00$/, ""),
    signedWhole: (value) => (value > 0 ? "+" : "") + whole(value),
    signed: (amount) => (amount > 0 ? "+" : "") + sen(amount),
  };
}
