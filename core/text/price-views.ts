import type { Catalogue } from "./catalogue.js";
import { priceViews as en } from "./en/price-views.js";
import { priceViews as ja } from "./ja/price-views.js";

/** These texts stay out of the catalogues, since the Excel functions need none. */
export function priceViews({ language }: Catalogue): typeof en {
  return language === "ja" ? ja : en;
}
