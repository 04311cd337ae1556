import { LIMITS } from "../../domain/limits.js";
import type { Language } from "../../text/language.js";
import type { ValueName } from "./vocabulary.js";

/** How each value is written, for the refusal of one that is not. */
export const VALUE_FORMS: Record<ValueName, Record<Language, string>> = {
  crude: {
    en: "yen per kl, a signed percentage or dollars per barrel: crude=70000, crude=+10%, crude=$80",
    ja: "原油=70000（円/kl）、原油=+10%、原油=$80（1バレルあたり）",
  },
  lng: {
    en: "yen per tonne, a signed percentage or dollars per tonne: lng=85000, lng=+10%, lng=$550",
    ja: "LNG=85000（円/t）、LNG=+10%、LNG=$550（1tあたり）",
  },
  coal: {
    en: "yen per tonne, a signed percentage or dollars per tonne: coal=19000, coal=+10%, coal=$120",
    ja: "石炭=19000（円/t）、石炭=+10%、石炭=$120（1tあたり）",
  },
  avg: { en: "yen per kl or a signed percentage: avg=45000, avg=+10%", ja: "平均=45000（円/kl）、平均=+10%" },
  fx: { en: "yen per dollar, from 10 to 1,000: fx=150", ja: "為替=150（1ドルあたり10～1,000円）" },
  slipPrice: {
    en: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: fuel=1.03, fuel=-1.20`,
    ja: `燃調=1.03、燃調=▲1.20（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
  },
  price: {
    en: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: price=1.86`,
    ja: `単価=1.86（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
  },
  net: {
    en: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: net=-2.56`,
    ja: `燃料費等調整単価=▲2.56（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
  },
  market: {
    en: `yen per kWh to the sen, within ±${LIMITS.slipUnitPrice}: market=0.89`,
    ja: `市場=0.89（±${LIMITS.slipUnitPrice}円/kWh以内、銭単位）`,
  },
  modelBill: { en: "the model household's bill in whole yen: bill=6985", ja: "モデル料金=6985（円、整数）" },
  slipBlockPrice: { en: "yen per contract, to the sen: fuel-block=-9.09", ja: "最低料金燃調=▲9.09（円/契約、銭単位）" },
  powerFactor: { en: "a whole percentage from 1 to 100: pf=90", ja: "力率=90（1～100の整数）" },
  days: {
    en: `the days supplied and the days of a whole month, each at most ${LIMITS.periodDays}: days=15/30, days=36/30`,
    ja: `日割=15/30（使用日数/1か月の日数、${LIMITS.periodDays}日以内）`,
  },
  subsidy: { en: "yen per kWh to the sen, not negative: subsidy=4.50", ja: "補助=4.50（円/kWh、0以上）" },
  highSubsidy: { en: "yen per kWh to the sen, not negative: subsidy-high=2.30", ja: "高圧補助=2.30（円/kWh、0以上）" },
};
