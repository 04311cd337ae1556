import { plainCell } from "../../files/cells.js";
import type { Note } from "../../files/notes.js";
import { METER_LIMITS } from "../limits.js";
import { badMeterFile } from "../refusal.js";
import { type Meaning, meaningOf } from "./words.js";

/** A text around a table, with what it says. */
export interface Statement extends Meaning {
  text: string;
  /** It speaks of the whole table, briefly and with no "not", so it can be applied. Any other draws a warning. */
  isFirm: boolean;
}

/** A figure of the title's own, such as 契約電力(kW) 6 or 売電量合計:12kWh, says nothing of the table's. */
const OWN_FIGURE =
  /(?<![^ ])(?![^ ]*(?:単位|unit|乗率|倍率|×))[^ \d]+(?:[ :]+[\d.,]+(?: ?(?:k?wh?|kva|円))?|(?<![([])[\d.,]+ ?(?:k?wh?|kva|円)|[ :]+(?:あり|なし|有|無))(?![^ ])/g;
/** These speak of the making of the file, and not of electricity exported or generated. */
const MADE = /(exported|generated)(?= ?(:|\d|(on|at|by|from|with)\b))|(data|csv|usage) export|export (date|time|of)/g;
const STAMPED_ZONE = /\d:\d\d ?\(?(utc|gmt)/;
/** A plan or a customer may be called anything. */
const NAMING = /契約種別|メニュー|プラン|名義|氏名|[様ま]名|住所|ニックネーム/;
const NEGATION = /含[まみん]|除[くきい]|以外|ではな|ません|なし|\b(not|no|exclud\w+|without|includ\w+)\b/;
const LONGEST_FIRM_TEXT = 40;

export function statementsOf(notes: readonly Note[]): Statement[] {
  const places = new Map(notes.toReversed().map(({ text, place }) => [text, place]));
  if (places.size > METER_LIMITS.notes) throw badMeterFile((m) => m.tooManyNotes(METER_LIMITS.notes));
  return [...places].toReversed().map(([text, place]) => {
    const plain = plainCell(text);
    const said = plain.length > 200 ? plain : plain.replace(MADE, " ").replace(OWN_FIGURE, " ");
    const isBrief = said.trim().length <= LONGEST_FIRM_TEXT || /単位|unit/.test(said);
    const isOfTable = place !== "remark" && place !== "comment";
    return {
      ...meaningOf(said, "note"),
      text,
      isFirm:
        isOfTable &&
        isBrief &&
        !NEGATION.test(said) &&
        (!NAMING.test(said) || said.includes("単位")) &&
        !STAMPED_ZONE.test(said),
    };
  });
}

/** A file's name counts only by its Japanese words, since `export.csv` is what any download may be called. */
export function noteOfName(fileName: string): Note[] {
  const text = fileName.replace(/[ -~]+/g, " ").trim();
  return text ? [{ text, place: "sheet" }] : [];
}
