import { columnsOf, TABLE_NAMES, TABLES, type TableName } from "../../book/tables.js";
import { HEADER_ROWS_SEARCHED } from "../file/header-row.js";

/** The other names that a column goes by. The first Japanese one heads a Japanese export. */
const ALIASES: Record<string, string> = {
  month: "請求月 年月 月 月分 請求年月 適用月 対象月 料金月 billingmonth",
  crude: "原油 原油価格 平均原油価格 crudeoil",
  lng: "LNG lng価格 平均lng価格 液化天然ガス",
  coal: "石炭 石炭価格 平均石炭価格",
  evidence: "区分 根拠",
  tolerance: "誤差 許容誤差",
  confirmed_areas: "確認済みエリア",
  source: "出典 出所 情報源",
  area: "エリア 地域 供給区域 電力会社",
  from: "開始 適用開始 開始月 開始日 適用開始月 適用開始日 start",
  to: "終了 適用終了 終了月 適用終了月 end",
  alpha: "α 原油係数",
  beta: "β lng係数",
  gamma: "γ 石炭係数",
  base_price: "基準燃料価格 基準価格",
  cap: "上限価格 上限",
  unit_low: "低圧基準単価",
  unit_block: "最低料金基準単価",
  unit_high: "高圧基準単価",
  unit_extra_high: "特別高圧基準単価",
  high_to: "高圧終了",
  unverified: "未確認項目 未確認",
  unit: "離島基準単価",
  item: "項目",
  label: "名称",
  per: "単位",
  base_unit: "基準単価",
  capped: "上限適用",
  low: "低圧 低圧補助 lowvoltage",
  high: "高圧 高圧補助 highvoltage",
  programme: "事業名 制度 program",
  kind: "種類 種別",
  yen_per_kwh: "単価 賦課金単価",
  plan: "プラン 契約種別",
  basic_per: "基本料金単位",
  basic_rate: "基本料金",
  block_charge: "最低料金",
  block_kwh: "最低料金kWh",
  tiers: "段階料金 電力量料金",
  summer_rate: "夏季単価 夏季",
  other_rate: "その他季単価 その他季",
  power_factor: "力率割引 力率",
  min_monthly: "最低月額料金",
  debit_discount: "口座振替割引",
};

/** Columns for people's own remarks, which are left out. */
const REMARKS = ["備考", "メモ", "note", "notes", "memo", "comment", "comments", "remarks"];

/** Without case, spacing, or a unit in brackets: `原油 (円/kl)` is `原油`. */
function folded(heading: string): string {
  return heading
    .slice(0, 200)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[([][^)\]]*[)\]]|[\s_"\u200b\ufeff-]/g, "");
}

const COLUMNS = new Map(
  Object.entries(ALIASES).flatMap(([name, aliases]) =>
    [name, ...aliases.split(" ")].map((alias) => [folded(alias), name]),
  ),
);

export function japaneseHeading(column: string): string {
  return ALIASES[column]?.split(" ")[0] ?? column;
}

export function columnHeaded(heading: string): string | undefined {
  return COLUMNS.get(folded(heading));
}

export function isRemarks(heading: string): boolean {
  return REMARKS.includes(folded(heading));
}

/** How many of a table's columns a row names; 0 without the month or start and one figure. */
function fitOf(table: TableName, named: readonly (string | undefined)[]): number {
  const key: readonly string[] = TABLES[table].key;
  const found = columnsOf(table).filter(([name]) => named.includes(name));
  const hasFigure = found.some(([name]) => !key.includes(name));
  return hasFigure && named.includes(key.at(-1)) ? found.length : 0;
}

/** The header row, below any title, with the tables that it fits best. */
export function findHeader(
  rows: readonly string[][],
  among: readonly TableName[] = TABLE_NAMES,
): { index: number; tables: TableName[] } | undefined {
  for (const [index, row] of rows.slice(0, HEADER_ROWS_SEARCHED).entries()) {
    const named = row.map(columnHeaded);
    const best = Math.max(...among.map((table) => fitOf(table, named)));
    if (best > 0) return { index, tables: among.filter((table) => fitOf(table, named) === best) };
  }
  return undefined;
}
