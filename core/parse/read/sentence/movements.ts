import { Exact } from "../../../domain/money/exact.js";
import type { Amount } from "../../slots/values.js";
import { NUMBER, plainNumber } from "../quantities.js";
import { matchAt, type Read, unread } from "../token.js";
import { endOfEndings } from "./inflected.js";

// So much more or less: 50kWh節電したら, LNGが10%上がったら, 20% less.

const ABOUT = "(?:ほど|程度|[くぐ]らい|も|分|だけ|を| (?=[a-z]))*";
const MORE =
  "増|多[くいかめ]|余[分計]|上が|上昇|値上が?|高[くい騰]?|アップ|プラス|more|extra(?![- ]high)|higher|up|rise|increase";
const LESS =
  "節電|節約|削減|カット|減|少な|抑え|下が|下落|低下|値下が?|安[くい]?|ダウン|マイナス|less|fewer|lower|down|drop|fall|decrease";
const MORE_BEFORE = "up|rises?|rose|increases?d?|jumps?|add(?:ed)?|an (?:extra|additional)|another";
const LESS_BEFORE = "down|falls?|fell|drops?|dropped|decreases?d?|saves?d?|cuts?|reduces?d?";
const AMOUNT = `(?<digits>${NUMBER}) ?(?<unit>kwh|キロワットアワー|キロワット時?|キロ|%|パーセント|パー|percent|割)`;

const FORMS = [
  `(?<more>あと|さらに|もう|追加で) ?${AMOUNT}${ABOUT}(?:使[いうっ]|増え|多く)`,
  `${AMOUNT}${ABOUT}(?:(?<more>${MORE})|${LESS})(?![a-z])(?:加|少|(?:ら|や)[しすせ]|[えっりるいくかげ])?`,
  `(?:(?:prices?|goes|go|went|is|were|was) )*(?:(?<more>${MORE_BEFORE})|${LESS_BEFORE})(?: (?:my|our|the|their))?(?: (?:usage|use|consumption))?(?: by)? ${AMOUNT}`,
].map((form) => new RegExp(form, "iy"));

export interface Movement {
  end: number;
  isMore: boolean;
  /** Decimal text. */
  size: string;
  isPercent: boolean;
}

const MULTIPLE = /(\d(?:\.\d+)?)倍(?:に(?:な[っるり]|増え|上が[っるり]|し))?/y;

/** 1.5倍 is 50% more. */
function multipleAt(text: string, start: number): Movement | undefined {
  const [word, times] = matchAt(MULTIPLE, text, start) ?? [];
  if (!word || !times) return undefined;
  const percent = new Exact(times).minus(1).times(100);
  return {
    end: endOfEndings(text, start + word.length),
    isMore: !percent.isNegative(),
    size: percent.abs().toFixed(),
    isPercent: true,
  };
}

export function movementAt(text: string, start: number): Movement | undefined {
  for (const form of FORMS) {
    const { digits, unit = "", more } = matchAt(form, text, start)?.groups ?? {};
    if (digits === undefined) continue;
    const size = new Exact(plainNumber(digits)).times(unit === "割" ? 10 : 1).toFixed();
    const end = endOfEndings(text, form.lastIndex);
    return { end, isMore: more !== undefined, size, isPercent: !/^(?:k|キロ)/i.test(unit) };
  }
  return multipleAt(text, start);
}

/** A percentage may be of the bill or of a price, so it is of the use only where a word says so. */
const ABOUT_USE = /節電|使用量|使用電力|使[いうっ]|usage|use|consumption/i;

export function useChangeAt(text: string, start: number): Read | undefined {
  const movement = movementAt(text, start);
  if (!movement) return undefined;
  const { end, isPercent } = movement;
  const word = text.slice(start, end);
  if (isPercent && !ABOUT_USE.test(text.slice(Math.max(0, start - 8), end + 2)))
    return unread({ code: "changes-meaning", word }, end);
  return { kind: "use-change", ...movement };
}

/** LNGが10%上がったら is `lng=+10%`. */
export function percentMovedAt(text: string, start: number): Amount | undefined {
  const moved = movementAt(text, start);
  return moved?.isPercent
    ? { end: moved.end, sign: moved.isMore ? "+" : "-", size: moved.size, unit: "percent" }
    : undefined;
}
