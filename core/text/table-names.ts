import type { Language } from "./language.js";

const en = {
  "fuel-prices": "Fuel prices",
  schemes: "Formulas",
  island: "Island adjustment",
  "flat-rate": "Flat-rate units",
  subsidies: "Subsidies",
  surcharges: "Surcharges",
  tariffs: "Tariffs",
  "high-voltage": "High-voltage formulas",
  "market-prices": "Market prices",
  imports: "Monthly imports",
  "unit-prices": "Published unit prices",
  doubts: "Doubted rows",
  plans: "Plans",
};

const ja: typeof en = {
  "fuel-prices": "燃料価格",
  schemes: "算定式",
  island: "離島調整",
  "flat-rate": "定額制の基準単価",
  subsidies: "補助",
  surcharges: "賦課金",
  tariffs: "料金表",
  "high-voltage": "高圧の算定式",
  "market-prices": "市場価格",
  imports: "月別の輸入実績",
  "unit-prices": "公表単価",
  doubts: "要確認の行",
  plans: "プラン",
};

export const tableNames: Record<Language, typeof en> = { en, ja };
