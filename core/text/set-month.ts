import type { Area } from "../domain/areas.js";
import type { Month } from "../domain/calendar/month.js";
import type { DoubtedTable } from "../domain/certainty/price-reasons.js";
import { JA } from "./basics.js";
import type { Language } from "./language.js";
import { names } from "./names.js";

const REPLACED_EN = { "fuel-prices": "prices", subsidies: "subsidy", "unit-prices": "published price" };

const DOUBTED_EN: Record<Exclude<DoubtedTable, "fuel-prices">, string> = {
  schemes: "formula",
  "high-voltage": "high-voltage formula",
  tariffs: "household tariff",
  plans: "formula for this plan",
};

const en = {
  windowOpen: (month: Month): string =>
    `Warning: the import prices for ${month} cannot be out yet: their three months have not ended. Check the year and month.`,
  check: (month: Month): string => `Check ${month} before saving`,
  compareWithNotice: "Nothing is saved yet. Compare these figures with the printed notice.",
  saved: (month: Month): string => `Saved ${month}`,
  unchanged: (month: Month): string => `${month} is already on record with these figures`,
  replaces: (table: keyof typeof REPLACED_EN, figures: string): string =>
    `This replaces the ${REPLACED_EN[table]} on record: ${figures}.`,

  staleNet: (which: string, net: string): string =>
    `The net price on record for ${which}, ${net}, does not add up with the new price, so it is dropped. Bills will use the new price and the month's other terms. Give a net price too if one is published.`,
  agrees: "Agrees with our calculation",
  differs: (word: string, ours: string, hasPrices: boolean): string =>
    `Warning: ${word} disagrees with ${hasPrices ? "the entered import prices, which give" : "the rate book, which gives"} ${ours}.`,
  unchecked: (word: string, why: string): string => `Warning: ${word} could not be checked. ${why}`,
  likely: {
    meant: (words: string): string => `A typo is likely: with ${words}, the figures agree.`,
    prices: "A typo in the import prices is likely: the average and the unit price agree with each other.",
    figure: (name: string): string => `A typo in ${name}= is likely: check its sign and digits.`,
    net: "A typo is likely: that is the net price, which is entered as net=.",
    uncapped: "A typo is likely: that is the price without the cap. Enter the regulated price, or name its plan=.",
    "new-formula": "A new formula is likely. Compare the notice's weights, base price and base unit with the working.",
    "new-tariff": "A new tariff is likely, unless the month's subsidy or surcharge differs from the one on record.",
    "formula-or-tariff":
      "A new tariff is likely, unless the month's subsidy or surcharge differs from the one on record. Add price= to check the fuel adjustment too.",
  },
  doubted: (table: DoubtedTable, area: Area, month: Month): string =>
    table === "fuel-prices"
      ? `With this saved, every area's prices for ${month} are estimates until the import prices are corrected.`
      : `With this saved, what rests on ${names.en.areas[area]}'s ${DOUBTED_EN[table]} is an estimate from ${month} until a new one is imported.`,
  subsidyUnknown:
    "Warning: it is not on record whether this month has a subsidy, so bills are refused until it is. Add subsidy=0, or the rate.",
};

const REPLACED_JA = { "fuel-prices": "価格", subsidies: "補助単価", "unit-prices": "公表単価" };

const DOUBTED_JA = {
  schemes: "算定式",
  "high-voltage": "高圧の算定式",
  tariffs: "従量電灯の料金表",
  plans: "このプランの算定式",
};

const ja: typeof en = {
  windowOpen: (month) =>
    `注意：${JA.billOf(month)}は算定期間が終わっていないため、燃料価格はまだ公表されていません。年月をご確認ください。`,
  check: (month) => `${JA.billOf(month)}の登録内容をご確認ください`,
  compareWithNotice: "まだ保存していません。電力会社のお知らせと照合してください。",
  saved: (month) => `${JA.billOf(month)}を登録しました`,
  unchanged: (month) => `${JA.billOf(month)}は同じ内容で登録済みです`,
  replaces: (table, figures) => `収録済みの${REPLACED_JA[table]}（${figures}）を置き換えます。`,

  staleNet: (which, net) =>
    `${which} の収録済みの燃料費等調整単価（${net}）は新しい単価と合わないため、削除します。料金は新しい単価とその月の離島調整・補助などから計算します。公表されていれば燃料費等調整単価も指定してください。`,
  agrees: "計算と一致した値",
  differs: (word, ours, hasPrices) =>
    `注意：${word} は、${hasPrices ? "入力した燃料価格" : "収録データ"}から計算した値（${ours}）と一致しません。`,
  unchecked: (word, why) => `注意：${word} は照合できませんでした。${why}`,
  likely: {
    meant: (words) => `入力誤りと思われます。${words} なら一致します。`,
    prices: "平均燃料価格と単価は互いに整合しているため、燃料価格の入力誤りと思われます。",
    figure: (name) => `${name}= の入力誤りと思われます。符号と数字の並びをご確認ください。`,
    net: "入力誤りと思われます。この値は燃料費等調整単価ですので、net= で指定してください。",
    uncapped:
      "入力誤りと思われます。この値は上限なしの単価です。規制料金の単価を入力するか、plan= でプランを指定してください。",
    "new-formula":
      "算定式の改定と思われます。お知らせの換算係数・基準燃料価格・基準単価を、計算の根拠と照合してください。",
    "new-tariff": "料金表の改定と思われます。その月の補助と再エネ賦課金が収録値と同じかもご確認ください。",
    "formula-or-tariff":
      "料金表の改定と思われます。その月の補助と再エネ賦課金が収録値と同じかもご確認ください。price= を付けると燃料費調整単価も照合できます。",
  },
  doubted: (table, area, month) =>
    table === "fuel-prices"
      ? `この内容で保存すると、燃料価格を訂正するまで、全エリアの${JA.billOf(month)}の単価は概算になります。`
      : `この内容で保存すると、新しい内容を取り込むまで、${names.ja.areas[area]}エリアの${DOUBTED_JA[table]}にもとづく計算は${JA.billOf(month)}以降、概算になります。`,
  subsidyUnknown:
    "注意：この月の補助の有無が未収録のため、このままでは料金を計算できません。補助=0 または補助単価も指定してください。",
};

export const setMonthText: Record<Language, typeof en> = { en, ja };
