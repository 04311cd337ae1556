import type { Language } from "../../text/language.js";
import type { PriceField } from "./form-prices.js";

const en = {
  title: "The caller's own prices",
  offer: "The bill form can price it under “The caller's own prices”.",
  hint: "In place of a plan, give the contract's rates or the slip's amounts, with tax.",
  labels: {
    basicRate: "Basic rate (per 10 A, kVA or kW)",
    energyRate: "Energy rate (per kWh)",
    summerRate: "Summer rate, if any",
    basicCharge: "Or the slip's basic charge",
    energyCharge: "Or the slip's energy charge",
    slipPrice: "Net fuel adjustment (per kWh)",
  } satisfies Record<PriceField, string>,
};

const ja: typeof en = {
  title: "ご契約の単価・検針票の金額で計算",
  offer: "料金フォームの「ご契約の単価・検針票の金額で計算」から計算できます。",
  hint: "プランの代わりに、ご契約の単価か検針票の金額を税込で入力してください。",
  labels: {
    basicRate: "基本料金単価（10A・kVA・kW）",
    energyRate: "電力量単価（円/kWh）",
    summerRate: "夏季単価（ある場合）",
    basicCharge: "または基本料金（円）",
    energyCharge: "または電力量料金（円）",
    slipPrice: "燃料費等調整単価（円/kWh）",
  },
};

/** The fields for a caller's own prices, in Slack and on the page. */
export const priceFieldsText: Record<Language, typeof en> = { en, ja };
