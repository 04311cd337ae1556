import type { Catalogue } from "../text/catalogue.js";
import { sheet as en } from "../text/en/sheet.js";
import { sheet as ja } from "../text/ja/sheet.js";

/** What only cells say. */
export function sheetText({ language }: Catalogue): typeof en {
  return language === "ja" ? ja : en;
}
