import type { Gap } from "../book/missing.js";
import type { TableName } from "../book/tables.js";
import { addMonths, type Month } from "../domain/calendar/month.js";
import { EN, JA } from "./basics.js";
import { importCommand } from "./import-command.js";
import type { Language } from "./language.js";
import { tableNames } from "./table-names.js";
import type { CommandNames } from "./wording.js";

const missingEn = (what: string, month: Month): string => `Not on record for ${month}: ${what}.`;

const nearestEn = (months: Month[]): string =>
  months.length > 0 ? `Nearest on record: ${months.join(" and ")}.` : "No month has it.";

const howToAddEn = (table: TableName, month: Month, fuelCommand: string): string => {
  if (table === "fuel-prices") {
    return `A rates admin adds the month with ${fuelCommand} set ${month} crude=… lng=… coal=…, or NENCHO_UPDATE=on has the server fetch it. Until then, a bill can be priced with fuel= and the unit price on the slip.`;
  }
  if (table === "subsidies") return `A rates admin adds it with ${fuelCommand} set ${month} subsidy=… (0 for none).`;
  if (table === "unit-prices")
    return `A rates admin adds it with ${fuelCommand} set ${month} price=…, or ${importCommand(fuelCommand, "import")}.`;
  if (table === "surcharges") return `A rates admin adds it with ${fuelCommand} set ${mayBefore(month)} surcharge=….`;
  if (table === "market-prices")
    return `A rates admin adds it by importing JEPX's spot results with ${importCommand(fuelCommand, "import")}.`;
  return `A rates admin adds it to the ${table} table with ${importCommand(fuelCommand, "import")}.`;
};

function en(what: string, gap: Gap, commands: CommandNames): string {
  const { table, month } = gap;
  return EN.sentences([missingEn(what, month), nearestEn(gap.nearest()), howToAddEn(table, month, commands.fuel)]);
}

const missingJa = (what: string, month: Month): string => `${JA.billOf(month)}の${what}は未収録です。`;

const nearestJa = (months: Month[]): string =>
  months.length > 0
    ? `収録済みで最も近いのは${months.map(JA.billOf).join("と")}です。`
    : "収録されている月はありません。";

const howToAddJa = (table: TableName, month: Month, fuelCommand: string): string => {
  if (table === "fuel-prices") {
    return `管理者が ${fuelCommand} 登録 ${month} 原油=… LNG=… 石炭=… で追加できます（サーバーに NENCHO_UPDATE=on を設定すると自動で取得します）。それまでは、検針票の単価を 燃調= で指定すれば料金を計算できます。`;
  }
  if (table === "subsidies") return `管理者が ${fuelCommand} 登録 ${month} 補助=…（なければ0）で追加できます。`;
  if (table === "unit-prices")
    return `管理者が ${fuelCommand} 登録 ${month} 単価=… か ${importCommand(fuelCommand, "取込")} で追加できます。`;
  if (table === "surcharges") return `管理者が ${fuelCommand} 登録 ${mayBefore(month)} 賦課金=… で追加できます。`;
  if (table === "market-prices")
    return `管理者がJEPXのスポット市場の取引結果を ${importCommand(fuelCommand, "取込")} で取り込むと追加できます。`;
  return `管理者が ${importCommand(fuelCommand, "取込")} で${tableNames.ja[table]}（${table}）に追加できます。`;
};

function ja(what: string, gap: Gap, commands: CommandNames): string {
  const { table, month } = gap;
  return JA.sentences([missingJa(what, month), nearestJa(gap.nearest()), howToAddJa(table, month, commands.fuel)]);
}

/** Names what is missing, the nearest months that have it, and how it gets added. */
export const gapText: Record<Language, typeof en> = { en, ja };

/** The first bill of the surcharge's year that a month is in. */
function mayBefore(month: Month): Month {
  return addMonths(month, -((Number(month.slice(5)) + 7) % 12));
}
