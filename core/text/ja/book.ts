import type { Gap } from "../../book/missing.js";
import type { TableName } from "../../book/tables.js";
import type { Month } from "../../domain/calendar/month.js";
import type * as english from "../en/book.js";
import type { CommandNames } from "../wording.js";
import { basics } from "./basics.js";

const { quoted, billOf } = basics;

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

export const rows: typeof english.rows = {
  empty: "必須ですが空欄です",
  unreadable: (value, expected) => `${quoted(value)}を読み取れません。${expected}にしてください`,
  planMismatch: "エリアと基本料金単位（basic_per）の組み合わせに合いません",
  notForPlan: "このプランでは空欄にしてください",
  blockPastTier: "第1段階の上限より小さくしてください",
  endsBeforeStart: "開始より前になっています",
  capBelowBase: "基準燃料価格を下回っています",
  tolerance: "公表値なら0、推定値なら1以上にしてください",
  onlyForSpot: "market が spot でなければ空欄にしてください",
  weights: "all_day_weight との合計を1にしてください",
  noPrice: "燃料費等調整単価（net）が空欄の場合は必須です",
  onlyForHighVoltage: "yes にできるのは高圧と特別高圧だけです",
  regulatedId: "規制料金の単価はエリアの単価なので、空欄にしてください",
  expected: {
    month: "2026-01 のような年月",
    start: "2026-11 のような年月か 2026-11-01 のような日付",
    months: "空白で区切った年月",
    day: "2026-11-01 のような日付",
    window: "M-3/21..M-2/20 や M-5/01..M-3/last のような期間",
    hours: "8-16 のような1時間単位の時間帯",
    price: "±1,000円未満で銭単位までの単価",
    planId: "acme-night のような50文字以内の英小文字・数字・ハイフン",
    supply: "low（低圧）、block（最低料金）、high（高圧）、extra-high（特別高圧）のいずれか",
    market: "none、spot、unknown のいずれか",
    doubted: "fuel-prices、schemes、high-voltage、tariffs、plans のいずれか",
    area: "10エリアのいずれか",
    areaOrAll: "all（全国）か10エリアのいずれか",
    areas: "空白で区切ったエリア名",
    fuelPrice: "1,000～1,000,000の整数",
    whole: "10,000未満の整数",
    yen: "0以上で銭単位までの金額",
    rate: "0以上で銭単位までの単価",
    factor: "100未満で小数6桁までの数値",
    tiers: "120:18.37;300:23.97;:26.97 のような昇順の段階料金",
    yesNo: "yes か no",
    evidence: "published（公表）か estimated（推定）",
    plan: "従量電灯、従量電灯A・B・C、低圧電力のいずれか",
    basicPer: "10A、kVA、kW のいずれか",
    surcharge: "renewable（再エネ）か solar（太陽光）",
    item: "lamp-10w のような定額制の項目",
    per: "month か day",
    fields: "この表の列名",
    text: "500文字以内の1行",
  },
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
