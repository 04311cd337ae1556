import { badWords } from "../problems.js";
import { nearestPlanNames } from "../read/plan-names.js";
import { type Entry, valuesOf } from "./entries.js";
import { type Draft, isPlain } from "./facts.js";
import type { Piece } from "./pieces.js";
import { badSlip } from "./refusal.js";

// A plan that we lack is never set aside, for the regulated plan would be priced in its place.

const A_PLAN = /.(?:プラン|コース|電灯)|^(?:プラン|従量電灯).|(?:深夜|業務用|融雪用|時間帯別|季時別)電力/;
/** Plans are named with these words, but so are blocks of flats and a web site's services. */
const MAYBE_A_PLAN =
  /電化|スタンダード|プレミアム|ベーシック|バリュー|セレクト|ファミリー|スマート(?!メータ|フォン)|^(?:でんき|電気)[a-z]$|タイム[a-z]+$/i;
const NO_PLAN =
  /^(?:料金|契約|おすすめ|オススメ|最適な?|他の|現在の|ご契約中?の?|電気料金)(?:プラン|コース)|^(?:プラン|コース)[のをはが]|変更|一覧|比較|診断|シミュレーション|サポート|保証|保険|について|会員|割引?$/;
const NO_VALUE = /^(?:なし|無し?|種別|内容|情報|変更|確認|照会|低圧|単相|三相|$)/;

function isShaped(shape: RegExp): (piece: Piece) => boolean {
  return ({ text }) => shape.test(text) && !NO_PLAN.test(text);
}

/** What stands after a plan's label and is no plan of ours. */
function labelledName(entry: Entry, hasPlan: boolean): Piece | undefined {
  if (entry.kind !== "plan" && entry.kind !== "contract") return undefined;
  const texts = valuesOf(entry, "text").filter(({ text }) => !NO_VALUE.test(text) && !NO_PLAN.test(text));
  const isNamed = entry.kind === "plan" ? entry.values[0]?.type === "plan" : hasPlan;
  return texts.find(isShaped(A_PLAN)) ?? (isNamed ? undefined : texts[0]);
}

/** `known` is the entry that names a plan of ours, if one does. */
export function requireKnownPlan(draft: Draft, known: Entry | undefined): void {
  const { entries, calendar } = draft;
  const isOneLine = entries.at(-1)?.row === 0;
  for (const entry of entries.filter(isPlain)) {
    // Beside a plan of ours, another name elsewhere on the slip is an advertisement.
    const isBare =
      ["text", "band", "rebate", "aside"].includes(entry.kind) && (!known || (!isOneLine && known.row === entry.row));
    const bare = isBare && (!known || valuesOf(entry, "yen").length === 0) ? entry.labels : [];
    if (!known && bare.some(isShaped(MAYBE_A_PLAN))) draft.unlessConfirmed = { code: "slip-plan-not-on-record" };
    const unknown = labelledName(entry, known !== undefined) ?? bare.find(isShaped(A_PLAN));
    if (!unknown) continue;
    // Only what is shaped like a plan's name, or stands right after its label, is quoted.
    const isQuotable = isShaped(A_PLAN)(unknown) || (entry.kind === "plan" && unknown.line === entry.labels[0]?.line);
    if (!isQuotable) throw badSlip({ code: "slip-plan-not-on-record" });
    throw badWords({
      code: "unknown-plan",
      word: unknown.text,
      nearest: nearestPlanNames(unknown.text, calendar.plans ?? [], true),
    });
  }
}
