import type { Catalogue } from "./catalogue.js";
import { setTexts as en } from "./en/set-month.js";
import { setTexts as ja } from "./ja/set-month.js";

/** These texts stay out of the catalogues, since the Excel functions need none. */
export function setTexts({ language }: Catalogue): typeof en {
  return language === "ja" ? ja : en;
}
