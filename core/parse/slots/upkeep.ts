import { LIMITS } from "../../domain/limits.js";
import { type Millis, toDecimalText } from "../../domain/money/millis.js";
import type { UpkeepMeanings } from "./meanings.js";
import { ANY_PRICE, fixedWords, ONE_BILL, type Rules, type SlotRule, valued, yenPerKwh } from "./rule.js";
import { senOf, wholeYenOf } from "./values.js";

type Placing = Pick<SlotRule<Millis>, "takenBy" | "staysBehind" | "isOwnPrice"> & { needEquals?: string };

/** Outside `set`, the subsidy and the surcharge are the user's own assumptions. */
const ASSUMED = { takenBy: ["set", ...ONE_BILL, "months", "areas", "plans", "all"], isOwnPrice: true } as const;

function nationalRate(names: string, en: string, ja: string, placing: Placing): SlotRule<Millis> {
  return valued({
    ...placing,
    names,
    read: (amount) => {
      const price = senOf(amount, LIMITS.slipUnitPrice, "kwh");
      return price !== undefined && price >= 0 ? price : undefined;
    },
    write: toDecimalText,
    form: { en: `yen per kWh to the sen, not negative: ${en}`, ja: `${ja}（円/kWh、0以上）` },
  });
}

const SURCHARGE_NAMES = "surcharge 賦課金 賦課金単価";

export const UPKEEP_RULES: Rules<UpkeepMeanings> = {
  upkeep: fixedWords({
    takenBy: ["set", "upkeep"],
    asksFor: "fuel",
    words: [
      ["set", "set 登録 設定"],
      ["undo", "undo 取消 取消し 取り消し 元に戻す"],
      ["status", "status 状況 状態 収録状況"],
      ["import", "import 取込 取込み 取り込み インポート"],
    ],
  }),
  revertKey: { takenBy: ["upkeep"], asksFor: "fuel", spell: (key) => `revert ${key}` },
  price: valued({
    ...yenPerKwh("price=1.86", "単価=1.86"),
    takenBy: ["set"],
    names: "price 燃調単価 単価 燃料費調整 燃料費調整単価",
    needEquals: "price",
    mayPrecedeDate: true,
  }),
  net: valued({
    ...yenPerKwh("net=-2.56", "燃料費等調整単価=▲2.56"),
    takenBy: ["set"],
    names: "net 燃料費等調整単価",
    needEquals: "net",
    mayPrecedeDate: true,
  }),
  modelBill: valued({
    takenBy: ["set"],
    names: "bill モデル料金",
    needEquals: "bill",
    read: (amount) => (amount.sign ? undefined : wholeYenOf(amount, 1)),
    write: String,
    form: { en: "the model household's bill in whole yen: bill=6985", ja: "モデル料金=6985（円、整数）" },
  }),
  subsidy: nationalRate("subsidy 補助 補助金", "subsidy=4.50", "補助=4.50", {
    ...ASSUMED,
    takenBy: [...ASSUMED.takenBy, ...ANY_PRICE],
    staysBehind: ["slipPrice"],
  }),
  highSubsidy: nationalRate("subsidy-high 高圧補助", "subsidy-high=2.30", "高圧補助=2.30", { takenBy: ["set"] }),
  surcharge: nationalRate(SURCHARGE_NAMES, "surcharge=4.20", "賦課金=4.20", {
    ...ASSUMED,
    needEquals: SURCHARGE_NAMES,
  }),
};
