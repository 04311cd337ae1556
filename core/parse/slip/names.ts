import { namesOfRetailer, utilityOf } from "../../book/retailers.js";
import { type Area, AREAS } from "../../domain/areas.js";
import { cached } from "../../domain/cached.js";
import type { PlanVersion } from "../../domain/plan.js";
import { withoutAddresses } from "../read/addresses.js";
import { keywordAt } from "../read/keywords.js";
import { type Lexicon, lexiconOf, longestAt } from "../read/lexicon.js";
import { shapeOf } from "../read/name-shapes.js";
import { isJapanese } from "../read/normalize.js";
import { planWordAt } from "../read/plan-names.js";
import type { Calendar } from "../read/read-against.js";
import { endOf, matchAt, meaningIn, slotOf } from "../read/token.js";
import { VOCABULARY } from "../read/vocabulary.js";
import type { Slot } from "../slots/meanings.js";
import { foldName } from "../slots/names.js";
import { wholeLabelOf } from "./labels.js";
import type { Found, SlipValue } from "./values.js";

// The names on a slip: its plan, its company, and the place.

const WORD_ENDS = /$|[\s,、。・;:/()[\]【】\d]|ご?契約|ご使用/y;

/** A plan's name counts only where the word ends with it: スタンダードS2 and 従量電灯プラス are other plans. */
export function planAt(text: string, start: number, { plans = [] }: Calendar): Found<SlipValue> | undefined {
  const regulated = endOf(/従量電灯|低圧電力|lighting/iy, text, start) ? keywordAt(text, start) : undefined;
  const named = planWordAt(text, start, plans);
  const read = slotOf(named) === "namedPlans" && (named?.end ?? 0) > (regulated?.end ?? 0) ? named : regulated;
  if (read?.kind !== "meaning" || endOf(WORD_ENDS, text, read.end) === undefined) return undefined;
  if (/\d/.test(text.charAt(read.end)) && !endOf(/\d+(?:\.\d)? ?(?:a|kva|kwh?|年)/iy, text, read.end)) return undefined;
  // An English name goes on after a space, so Standard S Plus is another plan too.
  const next =
    read === named && !isJapanese(text.slice(start, read.end)) ? matchAt(/ ([a-z]+)/iy, text, read.end) : undefined;
  if (next?.[1] && !wholeLabelOf(next[1].toLowerCase())) return undefined;
  return { type: "plan", meaning: read.meaning, end: read.end };
}

export function areaOfUtility(retailer: string | undefined): Area | undefined {
  return AREAS.find((area) => utilityOf(area) === retailer);
}

const retailerLexicons = new WeakMap<readonly PlanVersion[], Lexicon<string>>();

function retailerLexicon(plans: readonly PlanVersion[]): Lexicon<string> {
  return cached(retailerLexicons, plans, () => {
    const retailers = new Set([...AREAS.map(utilityOf), ...plans.flatMap(({ retailer }) => retailer ?? [])]);
    return lexiconOf(
      [...retailers].flatMap((retailer) =>
        namesOfRetailer(retailer).map((name): [string, string] => [foldName(name), retailer]),
      ),
    );
  });
}

const LEGAL_FORM = /株式会社|有限会社|合同会社/g;
const GRID = /^(?:パワーグリッド|送配電|ネットワーク|pg|nw|エリア|管内)/;
const STILL_THE_COMPANY = /^(?:$|の|から|より|電気|でんき|web|ご|.*(?:支店|支社|営業所|センター)$)/;
const SELLS_ENERGY =
  /.(?:電力|デンリ[ョヨ]ク|でんき|デンキ|電気|エナジー|エネルギー|ガス|瓦斯|パワー|energy|power|denki)$/;
const NO_COMPANY =
  /^(?:再生可能|自然|都市|プロパン|lp)(?:エネルギー|ガス)$|(?:使用|消費|契約|需要|最大|購入|供給|[低高]圧|深夜|臨時|用|[のたるとはも])(?:電力|電気|でんき|ガス|エネルギー)$/;

/** Whether an unknown company's name says that it sells energy. Any other may be a bank's, or the customer's own. */
export function sellsEnergy(name: string): boolean {
  const folded = foldName(name).replace(LEGAL_FORM, "");
  const isBrand = /^[a-zァ-ー]+$/.test(folded) && shapeOf(folded) === "company";
  return (isBrand || SELLS_ENERGY.test(folded)) && !NO_COMPANY.test(folded);
}

/** The utilities' web sites, whose pages may never name the company. */
const WEB_SITES: [Area, RegExp][] = [
  ["hokkaido", /ほくでん|エネモール/],
  ["tohoku", /よりそうeねっと|tohokuepco/],
  ["tokyo", /tepco|でんき家計簿/],
  ["chubu", /カテエネ|ビジエネ|chuden\.(?:co\.)?jp/],
  ["hokuriku", /ほくリンク/],
  ["kansai", /はぴeみる電/],
  ["chugoku", /ぐっとずっと|energia/],
  ["shikoku", /よんでん/],
  ["kyushu", /my九電|キレイライフ/],
  ["okinawa", /おきでん/],
];

export function companyIn(word: string, { plans = [] }: Calendar): SlipValue | undefined {
  const folded = foldName(word).replace(LEGAL_FORM, "");
  const known = longestAt(retailerLexicon(plans), folded, 0, (retailer, end): SlipValue | undefined => {
    const [rest, area] = [folded.slice(end), areaOfUtility(retailer)];
    if (area && GRID.test(rest)) return { type: "place", areas: [area], isNamed: true };
    return STILL_THE_COMPANY.test(rest) ? { type: "company", retailer } : undefined;
  });
  const isCompany = sellsEnergy(word) || (folded !== "" && folded !== foldName(word));
  const [area] = WEB_SITES.find(([, site]) => site.test(folded)) ?? [];
  return known ?? (isCompany ? { type: "company" } : area && { type: "place", areas: [area], isNamed: true });
}

/** Shorter names, such as 東電, are also parts of other words. */
const SHORTEST_NAME_IN_A_WORD = 4;

/** A retailer that is named inside a sentence, a link or a longer word. A brand alone, such as 楽天, may be a card's. */
export function retailerInside(text: string, { plans = [] }: Calendar): string | undefined {
  const folded = foldName(text);
  for (let start = 0; start < folded.length; start++) {
    const found = longestAt(retailerLexicon(plans), folded, start, (retailer, end) => {
      const name = folded.slice(start, end);
      const isTelling = areaOfUtility(retailer) ?? sellsEnergy(name);
      return isTelling && name.length >= SHORTEST_NAME_IN_A_WORD ? retailer : undefined;
    });
    if (found) return found;
  }
  const [area] = WEB_SITES.find(([, site]) => site.test(folded)) ?? [];
  return area && utilityOf(area);
}

const HONORIFIC = /(?:様|さま|さん|殿|御中|様方|様分)$/;

/** Whether a word ends a customer's name. */
export function hasHonorific(word: string): boolean {
  return HONORIFIC.test(word) && !/客(?:様|さま|さん)$|疲れ/.test(word);
}

/** Staff say 東電さん of a retailer, and a slip says 様 of its customer, who may be a gas company too. */
export function companyWithHonorific(word: string, calendar: Calendar): SlipValue | undefined {
  const name = word.replace(/(?:様|さん)$/, "");
  const company = name === word ? undefined : companyIn(name, calendar);
  return company?.type === "company" && (company.retailer ?? sellsEnergy(name))
    ? { ...company, mayBeTheCustomer: true }
    : undefined;
}

const ADDRESS =
  /^〒|^(?:北海道|東京都|京都府|大阪府|[一-鿿]{2,3}県)|^[ぁ-ヺ一-鿿]{1,6}(?:市|郡|区)(?:$|.*[区町村丁通台])/;

/** An address, with the areas that it may be in. A surname such as 山口 is none. */
export function placeIn(word: string, isWholeLine: boolean): SlipValue | undefined {
  const isAddress = ADDRESS.test(word) || (/[市区]/.test(word) && withoutAddresses(word) !== word);
  const read = isAddress || isWholeLine ? keywordAt(isAddress ? withoutAddresses(word) : word, 0) : undefined;
  const problem = read?.kind === "unread" ? read.problem : undefined;
  if (problem?.code === "divided-prefecture") return { type: "place", areas: [problem.one, problem.other] };
  const area = meaningIn(read, "area");
  const isPlace = isAddress || (area && /^(?:の|在住|$)/.test(word.slice(read?.end)));
  return isPlace ? { type: "place", areas: area ? [area] : [] } : undefined;
}

// A web page's menu has 設定, 一覧 and ヘルプ, so other Japanese words of ours are not taken from a slip.
const OF_A_BILL: readonly Slot[] = ["area", "debit", "uncapped", "move", "supply"];
const ADDED_BY_THE_USER = /^(?:share|共有|exact|ja|en|plans)$/;

/** One of a command's own words. `isAtAnEnd` says that it is where a user would add one, before or after the paste. */
export function ownWordIn(word: string, isAtAnEnd: boolean): SlipValue | undefined {
  const meaning = VOCABULARY.get(word.toLowerCase());
  const isTaken = meaning && (OF_A_BILL.includes(meaning[0]) || (isAtAnEnd && ADDED_BY_THE_USER.test(word)));
  return isTaken ? { type: "word", meaning } : undefined;
}
