import type { Gap } from "../../book/missing.js";
import type { TableName } from "../../book/tables.js";
import type { Month } from "../../domain/calendar/month.js";
import type * as english from "../en/book.js";
import type { CommandNames } from "../wording.js";
import { basics } from "./basics.js";

const { billOf } = basics;

export const tables: typeof english.tables = {
  "fuel-prices": "燃料価格",
  schemes: "算定式",
  island: "離島調整",
  "flat-rate": "定額制の基準単価",
  subsidies: "補助",
  surcharges: "賦課金",
  tariffs: "料金表",
  "high-voltage": "高圧の算定式",
  "market-prices": "市場価格",
  "unit-prices": "公表単価",
  doubts: "要確認の行",
  plans: "プラン",
};

const missing = (what: string, month: Month): string => `${billOf(month)}の${what}は未収録です。`;

const nearest = (months: Month[]): string =>
  months.length > 0 ? `収録済みで最も近いのは${months.map(billOf).join("と")}です。` : "収録されている月はありません。";

const howToAdd = (table: TableName, month: Month, fuelCommand: string): string => {
  if (table === "fuel-prices") {
    return `管理者が ${fuelCommand} 登録 ${month} 原油=… LNG=… 石炭=… で追加できます（サーバーに NENCHO_UPDATE=on を設定すると自動で取得します）。それまでは、検針票の単価を 燃調= で指定すれば料金を計算できます。`;
  }
  if (table === "subsidies") return `管理者が ${fuelCommand} 登録 ${month} 補助=…（なければ0）で追加できます。`;
  if (table === "unit-prices") return `管理者が ${fuelCommand} 登録 ${month} 単価=… か nencho import で追加できます。`;
  if (table === "market-prices")
    return "管理者がJEPXのスポット市場の取引結果を nencho import で取り込むと追加できます。";
  return `管理者が nencho import で${tables[table]}（${table}）に追加できます。`;
};

/** Names what is missing, the nearest months that have it, and how it gets added. */
export function gapText(what: string, gap: Gap, commands: CommandNames): string {
  const { table, month } = gap;
  return basics.sentences([missing(what, month), nearest(gap.nearest()), howToAdd(table, month, commands.fuel)]);
}
