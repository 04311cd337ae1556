import type { Gap } from "../book/missing.js";
import { EN, JA } from "./basics.js";
import type { Language } from "./language.js";

function en(what: string, { table, month, nearest }: Gap): string {
  const months = nearest();
  const hasPrices = table === "fuel-prices";
  return EN.sentences([
    `${what} for ${month} ${hasPrices ? "are" : "is"} not on record.`,
    months.length > 0 ? `The nearest on record ${months.length > 1 ? "are" : "is"} ${months.join(" and ")}.` : "",
    hasPrices ? "To price a bill all the same, give the unit price on the slip as fuel=." : "",
  ]);
}

function ja(what: string, { table, month, nearest }: Gap): string {
  const months = nearest().map(JA.billOf);
  return JA.sentences([
    `${JA.billOf(month)}の${what}は未収録です。`,
    months.length > 0 ? `収録済みで最も近いのは${months.join("と")}です。` : "",
    table === "fuel-prices" ? "料金は、検針票の単価を 燃調= で指定すれば計算できます。" : "",
  ]);
}

/** Names what is missing, and the nearest months that have it. */
export const gapText: Record<Language, typeof en> = { en, ja };
