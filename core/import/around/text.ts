import type { Month } from "../../domain/calendar/month.js";
import { EN, JA } from "../../text/basics.js";
import type { Language } from "../../text/language.js";

const MOST_SHOWN = 5;

const some = (texts: readonly string[]): string[] => texts.slice(0, MOST_SHOWN);
const moreEn = ({ length }: readonly string[]): string =>
  length > MOST_SHOWN ? ` and ${EN.whole(length - MOST_SHOWN)} more` : "";
const moreJa = ({ length }: readonly string[]): string =>
  length > MOST_SHOWN ? `ほか${JA.whole(length - MOST_SHOWN)}件` : "";

const OFFER_EN = "Name the plan that it is for with --plan";
const OFFER_JA = "対象のプランを --plan で指定してください";

const en = {
  unknownTitle: (titles: string[]): string =>
    `Warning: the title ${EN.quotedList(some(titles))}${moreEn(titles)} has words that we cannot account for. Check that they do not change whose figures these are, or what they include.`,
  unapplied: (texts: string[]): string =>
    `Warning: the file says ${EN.quotedList(some(texts))}${moreEn(texts)}, which was not applied. Check that the figures are what their headers say.`,
  notRead: (texts: string[]): string =>
    `Notes that were not read in full: ${EN.quotedList(some(texts))}${moreEn(texts)}.`,
  otherRetailer: (retailer: string, plans: string[]): string =>
    `this is a price of ${EN.quoted(retailer)}, and an area's own price is the regulated one. ${OFFER_EN}${plans.length > 0 ? `, such as ${some(plans).join(", ")}` : ", and import that plan's file too"}. If it is the regulated price, add (規制料金) to the header`,
  notRegulated: (word: string): string =>
    `this price is marked ${EN.quoted(word)}, and an area's own price is the regulated one, with its cap. ${OFFER_EN}. If it is the regulated price, add (規制料金) to the header`,
  otherCapping: (word: string, plan: string): string =>
    `this price is marked ${EN.quoted(word)}, which ${EN.quoted(plan)} is not`,
  aboveCap: (value: string, cap: string): string =>
    `${value} is more than the regulated price can be, since its cap allows ${cap} before the island adjustment and subsidy. If it is the price of a menu with no cap, name that with --plan. If the cap has changed, import the new scheme first`,
  aboveCapWarning: (prices: string[]): string =>
    `Warning: these are more than the regulated price's cap allows: ${some(prices).join("; ")}${moreEn(prices)}. The price of a menu with no cap belongs to its plan.`,
  tooEarly: (months: string[], newest: Month): string =>
    `Warning: figures for ${some(months).join(", ")}${moreEn(months)} cannot have been published yet, since the newest possible is the ${newest} bill. Check the year.`,
  otherWindow: (cell: string, month: Month, first: Month, last: Month): string =>
    `${EN.quoted(cell)} is not the window of the ${month} bill, which runs from ${first} to ${last}. Check that the month is the billing month`,
  confirm: "Save it all the same? [y/N] ",
};

const ja: typeof en = {
  unknownTitle: (titles) =>
    `注意：表題${JA.quotedList(some(titles))}${moreJa(titles)}に読み取れない語があります。どの会社の数値か、何を含む数値かが変わらないか確認してください。`,
  unapplied: (texts) =>
    `注意：ファイルにある${JA.quotedList(some(texts))}${moreJa(texts)}は反映していません。数値が見出しのとおりか確認してください。`,
  notRead: (texts) => `注記${JA.quotedList(some(texts))}${moreJa(texts)}には読み取っていない部分があります。`,
  otherRetailer: (retailer, plans) =>
    `${JA.quoted(retailer)}の単価です。エリアの単価として登録できるのは規制料金だけです。${OFFER_JA}（${plans.length > 0 ? `例：${some(plans).join("、")}` : "プランのファイルも取り込んでください"}）。規制料金の単価であれば、見出しに「(規制料金)」を付けてください`,
  notRegulated: (word) =>
    `${JA.quoted(word)}の単価です。エリアの単価として登録できるのは、上限のある規制料金だけです。${OFFER_JA}。規制料金の単価であれば、見出しに「(規制料金)」を付けてください`,
  otherCapping: (word, plan) => `${JA.quoted(word)}の単価ですが、${JA.quoted(plan)}はそれに当たりません`,
  aboveCap: (value, cap) =>
    `${value} は規制料金の上限（離島調整・補助を除いて ${cap}）を超えています。上限のないメニューの単価であれば --plan で指定してください。上限が改定された場合は、先に新しい算定式を取り込んでください`,
  aboveCapWarning: (prices) =>
    `注意：次の単価は規制料金の上限を超えています：${some(prices).join("、")}${moreJa(prices)}。上限のないメニューの単価は、プランを指定して登録してください。`,
  tooEarly: (months, newest) =>
    `注意：${some(months).map(JA.billOf).join("、")}${moreJa(months)}の数値はまだ公表されていないはずです（最新でも${JA.billOf(newest)}）。年を確認してください。`,
  otherWindow: (cell, month, first, last) =>
    `${JA.quoted(cell)}は${JA.billOf(month)}の算定期間（${first}～${last}）と一致しません。月が請求月になっているか確認してください`,
  confirm: "このまま保存しますか？ [y/N] ",
};

/** What stands around an imported table, and what its figures are held against. */
export const aroundText: Record<Language, typeof en> = { en, ja };
