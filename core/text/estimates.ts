// Every estimated figure is worded here, so that it reads the same on every surface.
import { type Certainty, type Doubt, isEstimated, type Range } from "../domain/certainty/certainty.js";
import { isOnlyAhead, outlookOf } from "../domain/certainty/outlook.js";
import type { Catalogue } from "./catalogue.js";
import type { Language } from "./language.js";
import { outlookText } from "./outlook.js";

/** A number and how it is written. `whole` and `signedWhole` take whole numbers, and `sen` and `signed` take millis. */
export interface Amount {
  value: number;
  as: "whole" | "signedWhole" | "sen" | "signed";
  /** `yen`, or `use` for a number of kWh, or what a price is per. A table's cell may have none. */
  unit?: "yen" | "use" | keyof Catalogue["per"];
}

const en = {
  unknownRange: "margin unknown",
  prorated: "prorated by days",
  /** The figure has just named its unit, which English does not repeat. */
  repeatsUnit: false,
};

const ja: typeof en = {
  unknownRange: "誤差の幅は不明",
  prorated: "日割計算",
  repeatsUnit: true,
};

const estimateText: Record<Language, typeof en> = { en, ja };

// With one side much shorter than the other, ± would promise figures that cannot occur.
const EVEN_ENOUGH = 0.75;

export function inYen(value: number): Amount {
  return { value, as: "whole", unit: "yen" };
}

/** Puts 約 or “about” before an estimate. This is for a figure beside the main one, such as a table's cell. */
export function aboutIf(t: Catalogue, figure: string, estimated: boolean): string {
  return estimated ? t.about(figure) : figure;
}

/** `±11` where the range is even, and its two ends where it is not. Either covers the whole range. */
export function marginText(t: Catalogue, { value, as, unit }: Amount, range: Range | undefined): string {
  const text = estimateText[t.language];
  if (!range) return text.unknownRange;
  const [below, above] = [value - range.low, range.high - value];
  const widest = Math.max(below, above);
  const figures =
    Math.min(below, above) >= widest * EVEN_ENOUGH
      ? `±${as === "whole" || as === "signedWhole" ? t.whole(widest) : t.sen(widest)}`
      : t.span(t[as](range.low), t[as](range.high));
  if (!text.repeatsUnit || unit === undefined) return figures;
  return unit === "use" ? t.withUnit(figures, "kWh") : t.yen(figures);
}

function amountText(t: Catalogue, { value, as, unit }: Amount): string {
  const figure = t[as](value);
  if (unit === undefined) return figure;
  return unit === "yen" ? t.yen(figure) : t.withUnit(figure, unit === "use" ? "kWh" : t.per[unit]);
}

/** Every price of such a bill is known. Only the utility's way of sharing them out by days is unconfirmed. */
const PRORATION: readonly Doubt["code"][] = ["split-by-dates", "part-month", "long-period"];

/** What stands in the margin's place where an estimate has no range. */
function withoutRange(t: Catalogue, certainty: Certainty): string {
  // Above the cap an outlook's range is not unknown: its two ends are the same.
  if (outlookOf(certainty) === "outlook" && isOnlyAhead(certainty)) return outlookText[t.language].steady;
  const text = estimateText[t.language];
  return certainty.doubts.every(({ code }) => PRORATION.includes(code)) ? text.prorated : text.unknownRange;
}

/** A figure with how sure we are of it: 7,466円, 約9,807円（±11円）, 約9,334円（8,853～9,344円） or 約9,001円（誤差の幅は不明）. */
export function figureText(t: Catalogue, amount: Amount, certainty: Certainty): string {
  const figure = amountText(t, amount);
  if (!isEstimated(certainty)) return figure;
  const { range } = certainty;
  return t.bracketed(t.about(figure), range ? marginText(t, amount, range) : withoutRange(t, certainty));
}
