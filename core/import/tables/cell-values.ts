import type { CellKind } from "../../book/cells.js";
import { monthOf } from "../../domain/calendar/day.js";
import { MONTH_NAMES } from "../../parse/read/dates/dates.js";
import { valueNamed } from "../../parse/read/vocabulary.js";
import { dateIn, plainCell } from "../../files/cells.js";
import { unescapeFormula } from "../../files/formulas.js";

// From a cell that is no figure, as people and Excel write it, to the rate book's own spelling.
// What cannot be read is passed on as it stands, for validation to refuse by name.

const WORDS: Partial<Record<CellKind, Record<string, string>>> = {
  areaOrAll: { all: "全国 全エリア 共通 全" },
  yesNo: { yes: "y true あり 有 はい ○", no: "n false なし 無 いいえ ×" },
  evidence: { published: "公表 公表値 確定", estimated: "推定 推定値 概算" },
  basicPer: { "10A": "10a", kVA: "kva 1kva", kW: "kw 1kw" },
  surcharge: { renewable: "再エネ 再エネ賦課金", solar: "太陽光 太陽光発電促進付加金" },
  per: { month: "月", day: "日" },
  market: { none: "なし", spot: "スポット", unknown: "不明" },
};

function monthIn(text: string): string | undefined {
  const date = dateIn(text);
  return date && monthOf(date);
}

/** Excel takes the hours 8-16 for 16 August, and saves that. */
function hoursIn(text: string): string {
  const [, day, name = ""] = /^(\d\d?)-([a-z]{3})$/.exec(text) ?? [];
  if (MONTH_NAMES.includes(name)) return `${MONTH_NAMES.indexOf(name) + 1}-${Number(day)}`;
  const [, first, end] = /^(?:\d{4}[-/])?(\d\d?)[-~/月](\d\d?)日?$/.exec(text) ?? [];
  return first ? `${Number(first)}-${Number(end)}` : text;
}

function eachWord(text: string, read: (word: string) => string | undefined): string {
  return text
    .split(/[ ,、・]+/)
    .map((word) => read(word) ?? word)
    .join(" ");
}

function canonical(text: string, kind: CellKind): string | undefined {
  const word = Object.entries(WORDS[kind] ?? {}).find(([name, others]) => [name, ...others.split(" ")].includes(text));
  if (word) return word[0];
  switch (kind) {
    case "month":
      return monthIn(text);
    case "months":
      return monthIn(text) ?? eachWord(text, monthIn);
    case "start":
    case "day":
      return dateIn(text);
    case "area":
    case "areaOrAll":
      return valueNamed(text, "area");
    case "plan":
    case "supply":
      return valueNamed(text, kind);
    case "areas":
      return eachWord(text, (name) => valueNamed(name, "area"));
    case "tiers":
      return text.replaceAll(" ", "");
    case "window":
      return text.replaceAll("m", "M");
    case "hours":
      return hoursIn(text);
    case "item":
      return text;
    default:
      return undefined;
  }
}

export function cellValue(cell: string, kind: CellKind): string {
  const trimmed = cell.trim();
  if (kind === "text") return unescapeFormula(trimmed).replace(/[\n\r\t]+/g, " ");
  if (kind === "fields") return eachWord(trimmed.normalize("NFKC").toLowerCase().replace(/\s/g, " "), String);
  const text = plainCell(trimmed);
  return text && (canonical(text, kind) ?? trimmed);
}
