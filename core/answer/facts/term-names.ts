import type { SlipTerm } from "../../parse/slots/facts.js";
import type { Language } from "../../text/language.js";

// Each name is also a word that asks for its explanation.

const en: Record<SlipTerm, string> = {
  "basic-charge": "Basic charge",
  "minimum-charge": "Minimum charge",
  "energy-charge": "Energy charge",
  seasons: "Seasonal rates",
  "time-bands": "Time bands",
  "fuel-adjustment": "Fuel cost adjustment",
  "net-adjustment": "Net adjustment",
  "average-fuel-price": "Average fuel price",
  "base-fuel-price": "Base fuel price",
  "fuel-cap": "Cap",
  "island-adjustment": "Island adjustment",
  "market-adjustment": "Market price adjustment",
  subsidy: "Government subsidy",
  surcharge: "Renewable surcharge",
  "solar-surcharge": "Solar surcharge",
  "debit-discount": "Direct-debit discount",
  "discounts-and-fees": "Discounts and fees",
  "power-factor": "Power factor",
  "monthly-minimum": "Monthly minimum",
  "consumption-tax": "Consumption tax",
  rounding: "Rounding",
  proration: "Proration",
  "billing-month": "Billing month",
  "contract-size": "Contract size",
  "meter-reading": "Meter reading and kWh",
  "wheeling-charge": "Wheeling charge",
};

const ja: typeof en = {
  "basic-charge": "基本料金",
  "minimum-charge": "最低料金",
  "energy-charge": "電力量料金",
  seasons: "季節別料金",
  "time-bands": "時間帯別料金",
  "fuel-adjustment": "燃料費調整額",
  "net-adjustment": "燃料費等調整額",
  "average-fuel-price": "平均燃料価格",
  "base-fuel-price": "基準燃料価格",
  "fuel-cap": "上限価格",
  "island-adjustment": "離島ユニバーサルサービス調整",
  "market-adjustment": "市場価格調整",
  subsidy: "国の補助",
  surcharge: "再エネ賦課金",
  "solar-surcharge": "太陽光発電促進付加金",
  "debit-discount": "口座振替割引",
  "discounts-and-fees": "割引・手数料",
  "power-factor": "力率",
  "monthly-minimum": "最低月額料金",
  "consumption-tax": "消費税等相当額",
  rounding: "端数処理",
  proration: "日割計算",
  "billing-month": "請求月",
  "contract-size": "契約アンペア",
  "meter-reading": "指示数・ご使用量",
  "wheeling-charge": "託送料金",
};

export const termNames: Record<Language, typeof en> = { en, ja };
