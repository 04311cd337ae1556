import type { Month } from "../domain/calendar/month.js";
import { type Fuel, FUEL_UNITS } from "../domain/fuels.js";
import { EN, JA } from "../text/basics.js";
import type { Language } from "../text/language.js";
import { names } from "../text/names.js";

export interface Revision {
  month: Month;
  fuels: { fuel: Fuel; recorded: string; revised: string }[];
}

function changesIn(language: Language, { fuels }: Revision): string {
  const format = language === "en" ? EN : JA;
  const words = fuels.map(
    ({ fuel, recorded, revised }) =>
      `${names[language].figures[fuel]} ${format.whole(Number(recorded))} → ${format.whole(Number(revised))}`,
  );
  return words.join(language === "en" ? "; " : "、");
}

const en = {
  notEnded: (month: Month): string =>
    `it has imports for ${month}, and that month has not ended. Check the file and this computer's date`,
  impossible: (fuel: Fuel, price: number, other: number, otherMonth: Month): string =>
    `${names.en.figures[fuel]} comes to ${EN.whole(price)} against ${EN.whole(other)} for ${otherMonth}. No real price has moved so far, so a figure or its unit is wrong`,
  noRealPrice: (fuel: Fuel, price: number): string =>
    `${names.en.figures[fuel]} comes to ${EN.whole(price)} yen a ${FUEL_UNITS[fuel]}, which is no real price. Values are in thousands of yen`,
  olderEdition: (newest: Month): string =>
    `The monthly imports on record reach ${newest}, which is later than this file, so its older figures replace none of them.`,
  revised: (revision: Revision): string =>
    `Customs has revised the imports behind the ${revision.month} bill (${changesIn("en", revision)}). The month stays as it is. Enter the notice's prices with set, or take these with nencho import FILE --replace ${revision.month}.`,
};

const ja: typeof en = {
  notEnded: (month) =>
    `まだ終わっていない ${month} の輸入実績があります。ファイルとこのコンピューターの日付をご確認ください`,
  impossible: (fuel, price, other, otherMonth) =>
    `${names.ja.figures[fuel]}が${JA.whole(price)}となり、${otherMonth} の${JA.whole(other)}とかけ離れています。数値か単位の誤りと思われます`,
  noRealPrice: (fuel, price) =>
    `${names.ja.figures[fuel]}が${JA.whole(price)}円/${FUEL_UNITS[fuel]}となり、実際の価格とは考えられません。金額は千円単位です`,
  olderEdition: (newest) =>
    `収録済みの輸入実績（${JA.month(newest)}まで）のほうが新しいため、このファイルの数値では置き換えません。`,
  revised: (revision) =>
    `${JA.billOf(revision.month)}のもとになる貿易統計が改訂されています（${changesIn("ja", revision)}）。収録値は変更していません。お知らせの価格を「登録」で入力するか、nencho import ファイル --replace ${revision.month} で置き換えてください。`,
};

/** What is wrong with the customs file's figures, or has changed in them. */
export const customsText: Record<Language, typeof en> = { en, ja };
