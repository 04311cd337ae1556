import type { Catalogue } from "./catalogue.js";
import { manyBills as en } from "./en/many-bills.js";
import { manyBills as ja } from "./ja/many-bills.js";

export function manyBillsText({ language }: Catalogue): typeof en {
  return language === "ja" ? ja : en;
}
