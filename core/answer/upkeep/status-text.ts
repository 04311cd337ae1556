import type { Catalogue } from "../../text/catalogue.js";
import { status as en } from "../../text/en/status.js";
import { status as ja } from "../../text/ja/status.js";

/** The words of `status`, `undo` and `revert`. They stay out of the catalogues, since the Excel functions need none. */
export function statusText({ language }: Catalogue): typeof en {
  return language === "ja" ? ja : en;
}
