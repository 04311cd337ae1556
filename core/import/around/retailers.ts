import { oncePerBook, type RateBook } from "../../book/book.js";
import { namesOfRetailer, utilityOf } from "../../book/retailers.js";
import { AREAS } from "../../domain/areas.js";
import type { PlanVersion } from "../../domain/plan.js";
import { folded } from "../../files/headings.js";

// Whose prices a title says that a table holds. A plan's name counts only where the retailer agrees.

/** Shorter names, such as Sプラン, belong to many retailers. */
const SHORTEST_PLAN_NAME = 5;
/** 東京電力エリア is a place, where any retailer may sell. */
const AS_A_PLACE = /^(エリア|管内|地域|パワーグリッド|送配電|ネットワーク| ?area)/;
/** A retailer that is not on record, by the look of its name. */
const UNKNOWN_RETAILER = new RegExp(
  [
    "[^\\s|()[\\]【】「」、,:※の]+(?:でんき|デンキ|エナジー| denki)",
    "[ァ-ヶーa-z]{2,} ?(?:電力|電気(?!料金|代)|ガス|パワー|株式会社)|株式会社 ?[ァ-ヶーa-z]{2,}",
    "(?<![一-鿿])(?![一-鿿]*?(?:[低高]圧|契約|使用|需要|各|大手|地域|深夜|臨時|[事務]用|一般|卸|天然|都市|年度|月分|単価|料金))[一-鿿]{2,4}(?:電力|ガス)",
    `(?<![a-z])(?!renewable|electric|natural|voltage|solar|import|the |for |and |${AREAS.join("|")})[a-z]{3,} (?:energy|power|gas)(?![a-z])`,
  ].join("|"),
);

interface RetailerName {
  retailer: string;
  name: string;
  pattern: RegExp;
}

/** Longest first, so that 東京ガス is found before 東ガス. */
const retailerNames = oncePerBook((book): RetailerName[] =>
  [...new Set([...book.plans.flatMap(({ retailer }) => retailer ?? []), ...AREAS.map(utilityOf)])]
    .flatMap((retailer) =>
      namesOfRetailer(retailer).map((name) => ({ retailer, name: name.normalize("NFKC").toLowerCase() })),
    )
    .sort((one, other) => other.name.length - one.name.length)
    .map((entry) => ({
      ...entry,
      pattern: new RegExp(`(?<![a-z])${entry.name.replace(/[^\p{L}\d ]/gu, "\\$&")}(?![a-z])`, "g"),
    })),
);

export function isUtility(retailer: string): boolean {
  return AREAS.some((area) => utilityOf(area) === retailer);
}

function plansOfTitle(book: RateBook, text: string, retailer: string | undefined): PlanVersion[] {
  const regulatedNames = /^(従量電灯[abc]?|低圧電力)$/;
  return book.plans.filter((plan) => {
    const isOwn = retailer === undefined || (plan.retailer ?? retailer) === retailer;
    const isNamed = (name: string): boolean => name.length >= SHORTEST_PLAN_NAME && folded(text).includes(folded(name));
    // Some retailers call their plans 従量電灯B too, but alone that is the regulated plan.
    return (
      isOwn &&
      (isNamed(plan.id) ||
        (isNamed(plan.name) && (!regulatedNames.test(folded(plan.name)) || plan.retailer === retailer)))
    );
  });
}

/**
 * The plan that a text names, and any retailer that is not an area's own utility. `rest` is the text without them,
 * so that the 東京 of 東京ガス is not taken for an area.
 */
export function sellerIn(book: RateBook, written: string): { retailer?: string; plan?: string; rest: string } {
  const text = written.toLowerCase();
  let rest = text;
  let unclaimed = text;
  const named: string[] = [];
  for (const { retailer, name, pattern } of retailerNames(book)) {
    if (!unclaimed.includes(name)) continue;
    unclaimed = unclaimed.replace(pattern, (word, at: number, whole: string) => {
      if (!AS_A_PLACE.test(whole.slice(at + word.length))) named.push(retailer);
      return "|";
    });
    if (!isUtility(retailer)) rest = rest.replace(pattern, "|");
  }
  const [unknown] = UNKNOWN_RETAILER.exec(unclaimed) ?? [];
  const asWritten = (word: string): string => written.slice(text.indexOf(word), text.indexOf(word) + word.length);
  const [found] = plansOfTitle(book, text, named.find((one) => !isUtility(one)) ?? unknown ?? named[0]).sort(
    (a, b) => b.name.length - a.name.length,
  );
  const plan = found && (folded(text).includes(folded(found.name)) ? found.name : found.id);
  const retailer =
    named.find((one) => !isUtility(one)) ??
    (unknown && !folded(plan ?? "").includes(folded(unknown)) ? asWritten(unknown) : undefined);
  for (const word of [plan, unknown]) if (word) rest = rest.replace(word.normalize("NFKC").toLowerCase(), "|");
  return { retailer, plan, rest };
}
